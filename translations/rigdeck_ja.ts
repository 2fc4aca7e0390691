<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>Rigdeck</name>
    <message>
        <source>Another host, at address %1, is commanding the drive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The read-back does not fit the %1 protocol. Check “protocol” in the rig file: the wrong one can start a motor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopping and giving up control. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive stopped axis %1 by itself. Its command is now 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive does not report its control flags.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive did not follow. Check that it accepts host address %1 and that the matching external input is on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reset drops the servos. Stop both axes first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer from address %1, group %2. Check that CAN is enabled in the drive, and its address, host address, group and bit rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take control first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axis is stopping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset the error first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axis is in torque mode, where the command would not be a speed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch the servo on first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“protocol” is missing. Add &quot;2021&quot; or &quot;2023&quot;, as the drive&apos;s firmware has it. There is no default, because the wrong one can start a motor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The host cannot have the drive&apos;s own address. Give “host_address” another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>address %1 · %2 protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed demand %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monitor data %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I/O flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Travel model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Torque mode %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data set %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Servo %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed command %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop both axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1 locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>drive overheated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>brake fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1 resolver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1 overcurrent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>control supply low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parameter error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1 PDU</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1 electronic thermal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>main supply low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supply overvoltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1 overspeed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1 speed limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1 current limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAN communication lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAN traffic too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undocumented bit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It answers, but is waiting for external sync pulses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It answers, but sends no temperatures. Set its free-run switch (S12) to on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measuring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open thermocouple on channel %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer at identifier %1 (decimal). Check the power, and the DIP switches for identifier, format and bit rate: it ships at 1 Mbit/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DIP switches cannot give %1. Bases are decimal: 110, 120 … 180, 210 and so on, or ten times these for 29-bit identifiers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAN %1, 29-bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OPEN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type of channel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>external sync</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>output on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>output off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fault: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It calls itself “%1”, which gives no ratings. If it is a GENESYS+, add rated_voltage and rated_current to the rig file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that chain address %1 is switched on and set to RS-485, 115200 baud and SCPI.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that OPT is the interface chosen in the supply&apos;s COMM menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supply kept its old value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The setpoint must stay 5 % below OVP and 5 % above UVL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output stayed off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The watchdog could not be armed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found in the error queue: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>chain address %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours in operation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voltage setpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current setpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over-voltage protection (OVP)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under-voltage limit (UVL)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supply reports “%1” (error %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undocumented bit 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AC failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>over-temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>foldback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>over-voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>daisy-chain shut-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>interlock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enable input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>under-voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parallel set-up not acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>general error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parallel error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting for a parallel unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power switch off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>communication watchdog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no CAN plugin “%1”. This computer has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frames cannot be sent (%1). Check that another node is on the bus, the bit rate and the termination.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>load %1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 frames/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>errors: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 did not open in time. Check the adapter and its driver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no interface %1. Plug the adapter in; “ip link” lists the interfaces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is down. Bring it up with: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 runs at %2 bit/s, but the rig says %3. To change the interface: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No virtual CAN bus is running at %1. Start “rigdeck simulate” and use the rig that it writes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reply has a bad CRC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reply was cut short. Reconnecting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit does not support this function (exception 1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit has no register %1 (exception 2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit refused the value or count at register %1 (exception 3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit failed to carry out the request (exception 4).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit is busy (exception 6).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gateway answers, but cannot reach the unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit answered with exception %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reply does not fit the request.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register %1 reads %2 instead of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no serial port %1. Plug the adapter in, or correct the name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No permission to use %1. Join the dialout group and log in again: sudo usermod -aG dialout $USER</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in use by another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 refused the connection. Check the port, that Modbus TCP is selected at the instrument, and that other programs are not holding all its sockets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The host “%1” is unknown. Check the spelling, or give its IP address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer from %1. Check the address, the cable and the power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rigdeck disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not left in order: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discarded by Stop All.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection was lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 = %2 from %3: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop NOT confirmed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The instrument did not confirm it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cleared: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the lowest and highest value, such as [0, 60]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key “%1” is unknown and has no effect. The nearest known one is “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is missing. Add it, with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the command line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>confirmed as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>refused. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>timed out. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number. Type one such as 48.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is “%1” %2 or %3? Type the one you mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This value takes no unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit here is %1, not “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither on nor off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>INVALID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An action takes the value 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many writes are waiting for this instrument.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stop is under way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The instrument is not connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The instrument is not answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This item can only be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This item has no such value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside the rig&apos;s limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside the range of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtaken by switching off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaced by a newer value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped by an error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It reports a state that its manual does not list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop the output to change mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no error to reset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit allows running again in %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stopped on its CAN time-out and hears nothing until the error is reset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer in block %1. Choose CAN on the unit&apos;s Interface Select screen, and check its CAN ID range, 500 kbit/s and the termination. If it shows a time-out, reset the error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This value, or the one that shares its frame, is not a usable number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PBW&apos;s block starts at a multiple of 0x80. Give the first identifier of its CAN ID range, such as &quot;0x100&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power setpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conductance setpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>series and parallel set-up is not complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above the allowed range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>below the allowed range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the upper value is below the lower one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the option is not licensed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong frame length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>other error, cause %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper voltage limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower voltage limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper current limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower current limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper power limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower power limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper voltage protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower voltage protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper current protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower current protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voltage slew rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current slew rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power slew rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output resistance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other item %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The relay has tripped: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its VT code %1 is not in the manual, so primary voltages cannot be given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address %1 answers with model code %2, so it is not an SMLC-110L. Check the address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that the relay has address %1, its baud rate and parity, and the polarity of the RS-485 pair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>address %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voltage %1–%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NO INPUT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero-phase voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero-phase, of rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, minimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset min and max</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rated zero-phase input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the newest readings in view. Drag the chart to look back; the wheel zooms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time span</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose what to plot under “Channels”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no data for %1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no data for %1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min %1 · max %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now %1 · Enter sends, Esc reverts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The instrument checks the range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the instrument…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axis %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SERVO ON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>START</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TORQUE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAULT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>command %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main supply %1 · control supply %2 · data set %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop and take control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to add this channel to the trend, or to remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hottest: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coolest: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OUTPUT ON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SOURCE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SINK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V LIMIT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I LIMIT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P LIMIT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OVER TEMP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RUN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rated %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Primary rating %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 an instrument refused or did not answer, or data was lost; 2 a wrong command line or file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rig file to open in the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the window on five simulated instruments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List every item with its unit, range and choices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read items and print NAME=VALUE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as battery.voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write items in order, stopping at the first refusal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NAME=VALUE, such as battery.voltage_setpoint=48</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop All: switch off every output and stop every drive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record a log until Ctrl+C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new folder for the log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End after this long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record the demo rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run simulators for a rig, or for the demo rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the rig that reaches them here, instead of printing it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start with outputs on and motors turning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End when standard input closes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“rigdeck --help” shows the usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--duration takes a number of seconds above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“record” needs a rig file, or --demo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs a test rig from one window. Subcommands need no display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is an action and has no value. Use it with “rigdeck set”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The instrument answers, but does not report this value. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never answered: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording to %1. Press Ctrl+C to end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no value. Write NAME=VALUE, or NAME=1 for an action.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The instrument&apos;s own time-out is armed, so it will stop when nothing talks to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: refused. Motion needs a steady stream of commands, and “rigdeck set” exits at once. Use the window to move a drive, and “rigdeck stop” to stop it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists and is not a simulated rig, so it is left alone. Give another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulators are running. Press Ctrl+C to end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already exists, and a log is never overwritten. Give a new or empty folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot create the folder %1. Check the path and your permission to write there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording started.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIMULATED: these instruments are not real.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk fell behind, and %1 samples were lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log is being written again. Rows lost: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Free some space; rows wait in memory for a while.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log %1 is incomplete: %2 rows and %3 further samples were lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. This records without one:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulators could not be started: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulators have ended. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not UTF-8 text. Save the file again with UTF-8 as its encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the comma before the closing bracket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Look for a missing comma, quote or bracket here or just above. Comments are not allowed, and hexadecimal numbers need quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: This is a folder. Give the name of a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: Cannot read the file: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The file is larger than 4 MB. Is it the right one?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected a JSON object, starting with {. Is it the right file?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is given twice. Remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The display fell behind and skipped %1 updates. A recording is not affected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAN identifiers %1–%2 (%3–%4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link “%1” already uses %2, and it can have only one bit rate. Put the instruments of both on one link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” (%2) needs a link of type %3, but “%4” is %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” (%2) cannot run at a bit rate of %3. Set the link and every instrument on it to one of %4, or give it a link of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” uses %2, which clashes with “%3” at %4. Move one of them, at the unit and here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rig has no instruments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rig has no item “%1”. The nearest is “%2”; “rigdeck list” shows them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop All from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name is up to 48 letters, digits, “_” and “-”, starting with a letter. Put other text in “label”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot name a file in a log. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” is used twice. Give each its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This instrument has no item “%1”. The nearest is “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a numeric setting, such as a setpoint, can have a limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rig has no links. Add one under “links”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rig can have %1 of these at most. Split it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version of Rigdeck does not evaluate “%1”. Do not rely on them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is from a newer Rigdeck. Update Rigdeck to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open a port to stand in for link “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No messages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not being saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STOP ALL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rig is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still on: %1. Stop before disconnecting?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 will stop either way: an armed time-out or a drive needs Rigdeck.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting the simulators…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a rig…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for logs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Rigdeck</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rigdeck %1, free software under the GPL, version 3. Stop All is a software stop and replaces no hard-wired emergency stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rig files (*.rig)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for logs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The demo runs five simulated instruments. A rig file lists your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was running when last heard. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop All was NOT confirmed by: %1. They may still be running; use the hard-wired stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop All: this rig has nothing to stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop All confirmed at %1 by: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop All: waiting for the instruments to confirm…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The log is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log %1 · %2 free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>INSTRUMENTS</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>Stopped by error %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CAN time-out expired.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its internal communication failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It arose in series unit %1, parallel unit %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PBW refused: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PBW refused “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rig file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rig has no instruments. List them under “devices” in its file.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
