#include "devices/instruments/genesys/genesys_items.h"

#include "devices/model/tr.h"

// Choices are in the order of the supply's codes (9.4).
namespace rigdeck::genesys {
namespace {

constexpr auto volts = &Ratings::volts;
constexpr auto amps = &Ratings::amps;
constexpr auto watts = &Ratings::watts;

Item flag(const QString &name, const QString &label)
{
    return Item::onOff(name, label).asOption();
}

Item pick(const QString &name, const QString &label, std::vector<Choice> choices)
{
    return Item::choice(name, label, std::move(choices)).asOption();
}

Item amount(const QString &name, const QString &label, const QString &unit, int decimals, Range range)
{
    return Item::number(name, label, unit, decimals).asOption().within(range);
}

Item level(const QString &name, const QString &label, const QString &unit)
{
    return Item::number(name, label, unit, 2).as(Role::Setting);
}

Item cell(const QString &name, const QString &label)
{
    return Item::choice(name, label, {{"1", "1"}, {"2", "2"}, {"3", "3"}, {"4", "4"}}).as(Role::Action);
}

Item list(const QString &name, const QString &label, const QString &unit)
{
    Item item = Item::number(name, label, unit, 3).asOption().with(&Item::onRequest);
    item.type = ValueType::List;
    return item;
}

Item clearedByReading(const QString &name, const QString &label)
{
    return Item::flags(name, label).as(Role::Info).with(&Item::onRequest);
}

std::vector<Flag> operationFlags()
{
    return {{0, "cv", "CV"},
            {1, "cc", "CC"},
            {15, "cp", "CP"},
            {2, "no_fault", Tr::tr("no fault")},
            {4, "auto_start", Tr::tr("Auto-start")},
            {5, "foldback", Tr::tr("Foldback")},
            {11, "cc_foldback", Tr::tr("Foldback in CC")},
            {7, "local", Tr::tr("Local")},
            {8, "uvp", Tr::tr("Under-voltage protection (UVP)")},
            {9, "interlock", Tr::tr("Interlock function")},
            {10, "enable", Tr::tr("Enable function")},
            {12, "external_voltage", Tr::tr("External voltage reference")},
            {13, "external_current", Tr::tr("External current reference")},
            {14, "constant_power", Tr::tr("Constant power")}};
}

} // namespace

Items::Items()
{
    addFrontPanel();
    addProtections();
    addRegulation();
    addSequencer();
    addTriggers();
    addChain();
    addStatus();
    addSystem();
    addInformation();
    declareWhatEnergises();
}

const Binding &Items::binding(ItemId item) const
{
    return *std::ranges::find(bindings, item, &Binding::item);
}

const Binding &Items::at(Register address) const
{
    return *std::ranges::find(bindings, address, &Binding::address);
}

void Items::addFrontPanel()
{
    bind(MeasuredVoltage, Item::number("voltage", Tr::tr("Voltage"), "V", 2), Coding::measured(volts));
    bind(MeasuredCurrent, Item::number("current", Tr::tr("Current"), "A", 2), Coding::measured(amps));
    bind(MeasuredPower, Item::number("power", Tr::tr("Power"), "W", 0), Coding::measured(watts));
    bind(OutputMode,
         Item::choice("mode", Tr::tr("Mode"),
                      {{"off", Tr::tr("Off")}, {"cv", "CV"}, {"cc", "CC"}, {"cp", "CP"}}),
         Coding::fromOne());
    bindFlags(Questionable, Item::flags("faults", Tr::tr("Faults")).with(&Item::slow), "fault_",
              faultFlags());
    bind(HoursOn, Item::number("hours_on", Tr::tr("Hours in operation"), "h", 0).with(&Item::slow),
         Coding::wide());
    bind(Output, Item::onOff("output", Tr::tr("Output")).as(Role::Setting).with(&Item::energises));
    bind(VoltageSetpoint, level("voltage_setpoint", Tr::tr("Voltage setpoint"), "V"),
         Coding::rated(volts, highestSetpoint));
    bind(CurrentSetpoint, level("current_setpoint", Tr::tr("Current setpoint"), "A"),
         Coding::rated(amps, highestSetpoint));
    bind(OverVoltage, level("ovp", Tr::tr("Over-voltage protection (OVP)"), "V"),
         Coding::rated(volts, highestOverVoltage));
    bind(UnderVoltage, level("uvl", Tr::tr("Under-voltage limit (UVL)"), "V"),
         Coding::rated(volts, highestUnderVoltage));
    bind(ClearProtection, Item::action("reset_error", Tr::tr("Clear protection")));
    ahSourced = table.add(Item::number("ah_sourced", Tr::tr("Charge"), "Ah", 3));
    whSourced = table.add(Item::number("wh_sourced", Tr::tr("Energy"), "Wh", 1));
    resetEnergy = table.add(Item::action("reset_energy", Tr::tr("Reset Ah and Wh")));
}

void Items::addProtections()
{
    bind(WatchdogState, flag("watchdog", Tr::tr("Watchdog")));
    bind(WatchdogTime, amount("watchdog_time", Tr::tr("Watchdog time"), "s", 0, {1, 3600}));
    bind(UnderVoltageState, flag("uvp", Tr::tr("Under-voltage protection (UVP)")));
    bind(UnderVoltageDelay, amount("uvp_delay", Tr::tr("UVP delay"), "s", 1, {0.1, 25.5}), Coding::tenths());
    bind(Foldback,
         pick("foldback", Tr::tr("Foldback"), {{"off", Tr::tr("Off")}, {"cc", "CC"}, {"cv", "CV"}}));
    bind(FoldbackDelay, amount("foldback_delay", Tr::tr("Foldback delay"), "s", 1, {0.1, 25.5}),
         Coding::tenths());
    bind(EnableInput, flag("enable_input", Tr::tr("Enable function")));
    bind(EnablePolarity, pick("enable_polarity", Tr::tr("Enable polarity"),
                              {{"reverse", Tr::tr("Reverse")}, {"normal", Tr::tr("Normal")}}));
    bind(Interlock, flag("interlock", Tr::tr("Interlock function")));
    bind(AutoStart,
         flag("auto_start", Tr::tr("Auto-start"))
             .askingFirst(Tr::tr("The output will come back on by itself after a power cut or a fault.")));
}

void Items::addRegulation()
{
    constexpr Range slew{0.0001, 999.99};
    bind(SlewControl,
         pick("slew", Tr::tr("Slew control"),
              {{"off", Tr::tr("Off")}, {"voltage", Tr::tr("Voltage")}, {"current", Tr::tr("Current")}}));
    bind(VoltageSlewUp, amount("voltage_slew_up", Tr::tr("Voltage slew, up"), "V/ms", 4, slew),
         Coding::real());
    bind(VoltageSlewDown, amount("voltage_slew_down", Tr::tr("Voltage slew, down"), "V/ms", 4, slew),
         Coding::real());
    bind(CurrentSlewUp, amount("current_slew_up", Tr::tr("Current slew, up"), "A/ms", 4, slew),
         Coding::real());
    bind(CurrentSlewDown, amount("current_slew_down", Tr::tr("Current slew, down"), "A/ms", 4, slew),
         Coding::real());
    bind(ConstantPower, flag("constant_power", Tr::tr("Constant power")));
    bind(PowerSetpoint, level("power_setpoint", Tr::tr("Power setpoint"), "W").asOption(),
         Coding::rated(watts, ratedCounts, 1));
    bind(ResistanceState, flag("internal_resistance", Tr::tr("Internal resistance")));
    bind(Resistance, amount("resistance", Tr::tr("Resistance"), "Ω", 3, {0.001, 1}), {.countsPerUnit = 1000});

    const std::vector<Choice> sources = {
        {"digital", Tr::tr("Digital")}, {"voltage", Tr::tr("Voltage")}, {"resistor", Tr::tr("Resistor")}};
    bind(VoltageSource, pick("voltage_source", Tr::tr("Voltage is programmed by"), sources));
    bind(CurrentSource, pick("current_source", Tr::tr("Current is programmed by"), sources));
    bind(AnalogRange, pick("analog_range", Tr::tr("Analog range"), {{"5V", "5 V"}, {"10V", "10 V"}}));
    bind(ExternalCurrentLimit, flag("external_current_limit", Tr::tr("External current limit")));
    bind(Sense, pick("sense", Tr::tr("Sensing"), {{"local", Tr::tr("Local")}, {"remote", Tr::tr("Remote")}}));
    bind(Preload, flag("preload", Tr::tr("Preload")));
}

void Items::addSequencer()
{
    constexpr Range seconds{0.001, 129'600};
    const ItemId voltageLimit = at(VoltageSetpoint).item;
    const ItemId currentLimit = at(CurrentSetpoint).item;
    const std::vector<Choice> modes = {{"none", Tr::tr("Off")}, {"list", "LIST"}, {"wave", "WAVE"}};
    bind(VoltageSequence, pick("voltage_sequence", Tr::tr("Voltage sequence"), modes));
    bind(CurrentSequence, pick("current_sequence", Tr::tr("Current sequence"), modes));
    bind(ListVoltage, list("list_voltage", Tr::tr("LIST voltages"), "V").limitedLike(voltageLimit),
         Coding::rated(volts, ratedCounts));
    bind(ListCurrent, list("list_current", Tr::tr("LIST currents"), "A").limitedLike(currentLimit),
         Coding::rated(amps, ratedCounts));
    bind(ListDwell, list("list_dwell", Tr::tr("LIST dwell times"), "s").within(seconds), Coding::real());
    bind(WaveVoltage, list("wave_voltage", Tr::tr("WAVE voltages"), "V").limitedLike(voltageLimit),
         Coding::rated(volts, ratedCounts));
    bind(WaveCurrent, list("wave_current", Tr::tr("WAVE currents"), "A").limitedLike(currentLimit),
         Coding::rated(amps, ratedCounts));
    bind(WaveTime, list("wave_time", Tr::tr("WAVE ramp times"), "s").within(seconds), Coding::real());
    // The register is 5 for the six points of the manual's one example (9.5).
    bind(LastPoint, amount("sequence_points", Tr::tr("Number of points"), {}, 0, {1, longestList}),
         {.firstCode = -1});
    bind(SequenceCount, amount("sequence_count", Tr::tr("Repeats (0 is endless)"), {}, 0, {0, 9999}));
    bind(SequenceStep, pick("sequence_step", Tr::tr("A trigger runs"),
                            {{"once", Tr::tr("One step")}, {"auto", Tr::tr("All steps")}}));
    bind(SequenceStore, cell("sequence_store", Tr::tr("Store the sequence in")), Coding::fromOne());
    bind(SequenceLoad, cell("sequence_load", Tr::tr("Load a sequence from")).asOption(), Coding::fromOne(),
         Binding::Proof::EmptyErrorQueue); // the register may hold the number of a cell that is empty
}

void Items::addTriggers()
{
    bind(TriggerSource, pick("trigger_source", Tr::tr("Trigger source"),
                             {{"bus", Tr::tr("Bus")}, {"external", Tr::tr("External")}}));
    bind(TriggerDelay, amount("trigger_delay", Tr::tr("Trigger delay"), "ms", 0, {0, 10'000}));
    bind(TriggerOutput, pick("trigger_output", Tr::tr("Trigger output"),
                             {{"off", Tr::tr("Off")}, {"strobe", "FSTR"}, {"trigger", "TRIG"}}));
    bind(InitiateContinuous, flag("initiate_continuous", Tr::tr("Re-arm after each run")));
    bind(Initiate, Item::action("initiate", Tr::tr("Arm")));
    bind(BusTrigger, Item::action("trigger", Tr::tr("Trigger")));
    bind(ImmediateTrigger, Item::action("trigger_now", Tr::tr("Trigger without delay")));
    bind(Abort, Item::action("abort", Tr::tr("Abort")));
}

void Items::addChain()
{
    const auto global = [](Item item) { return std::move(item).as(Role::Action).with(&Item::reachesLink); };
    bind(GlobalOutput, global(Item::onOff("global_output", Tr::tr("All outputs")))
                           .with(&Item::energises)
                           .askingFirst(Tr::tr("This switches on every supply of the chain.")));
    bind(GlobalVoltage,
         global(level("global_voltage", Tr::tr("All voltage setpoints"), "V"))
             .within({0, 10'000})
             .limitedLike(at(VoltageSetpoint).item),
         Coding::rated(volts, ratedCounts));
    bind(GlobalCurrent,
         global(level("global_current", Tr::tr("All current setpoints"), "A"))
             .within({0, 100'000})
             .limitedLike(at(CurrentSetpoint).item),
         Coding::rated(amps, ratedCounts));
    bind(GlobalSave, global(cell("global_save", Tr::tr("Save all in"))), Coding::fromOne());
    bind(GlobalRecall,
         global(cell("global_recall", Tr::tr("Recall all from")))
             .askingFirst(Tr::tr(
                 "This replaces the settings of every supply of the chain, whatever the rig's limits.")),
         Coding::fromOne());
    bind(GlobalReset,
         global(Item::action("global_reset", Tr::tr("Reset all")))
             .askingFirst(Tr::tr("This switches off every supply of the chain and resets its settings.")));
    bind(Couple, global(Item::onOff("couple", Tr::tr("Couple all supplies"))));
    bind(SelectUnit, Item::number("selected_address", Tr::tr("Selected address"), {}, 0).as(Role::Info));
    bind(AcknowledgeParallel,
         Item::action("acknowledge_parallel", Tr::tr("Acknowledge the parallel set-up")));
    bind(ParallelSystem, Item::text("parallel_system", Tr::tr("Parallel system")), Coding::text(6));
}

// The bits of the standard event register and the status byte are those of IEEE 488.2 and SCPI.
void Items::addStatus()
{
    bindFlags(Operation, Item::flags("operation", Tr::tr("Operating state")).as(Role::Info), "operation_",
              operationFlags());
    bindFlags(StatusByte, Item::flags("status_byte", Tr::tr("Status byte")).as(Role::Info), "status_",
              {{2, "error_queue", Tr::tr("Error queue")},
               {3, "questionable", Tr::tr("Fault events")},
               {4, "message", Tr::tr("Message available")},
               {5, "event", Tr::tr("Standard events")},
               {6, "service", Tr::tr("Service request")},
               {7, "operation", Tr::tr("Operating events")}});
    bindFlags(EventStatus, clearedByReading("events", Tr::tr("Standard events")), "event_",
              {{0, "complete", Tr::tr("Operation complete")},
               {2, "query_error", Tr::tr("Query error"), true},
               {3, "device_error", Tr::tr("Device error"), true},
               {4, "execution_error", Tr::tr("Execution error"), true},
               {5, "command_error", Tr::tr("Command error"), true},
               {7, "power_on", Tr::tr("Power on")}});
    bindFlags(QuestionableEvents, clearedByReading("fault_events", Tr::tr("Fault events")), "fault_event_",
              faultFlags());
    bindFlags(OperationEvents, clearedByReading("operation_events", Tr::tr("Operating events")),
              "operation_event_", operationFlags());
    bind(NextError, Item::text("error_queue", Tr::tr("Error queue")).with(&Item::onRequest),
         Coding::text(errorLength));
    bind(EnableErrors, Item::action("enable_errors", Tr::tr("Start queueing errors")));
    bind(ClearStatus, Item::action("clear_status", Tr::tr("Clear events and errors")));
    bind(EventEnable, amount("event_mask", Tr::tr("Standard event mask"), {}, 0, {0, 255}));
    bind(RequestEnable, amount("service_mask", Tr::tr("Service request mask"), {}, 0, {0, 255}));
    bind(QuestionableEnable, amount("fault_mask", Tr::tr("Fault event mask"), {}, 0, {0, 65535}));
    bind(OperationEnable, amount("operation_mask", Tr::tr("Operating event mask"), {}, 0, {0, 65535}));
    bind(PowerOnClear, flag("power_on_clear", Tr::tr("Clear masks at power-on")));
    bind(OperationComplete,
         Item::onOff("complete", Tr::tr("Operation complete")).as(Role::Info).with(&Item::onRequest));
    bind(OperationComplete, Item::action("mark_complete", Tr::tr("Mark completion")));
    bind(WaitToContinue, Item::action("wait", Tr::tr("Wait to continue")));
    bind(SelfTest, Item::choice("self_test", Tr::tr("Self-test"),
                                {{"passed", Tr::tr("passed")}, {"failed", Tr::tr("failed")}})
                       .as(Role::Info)
                       .with(&Item::onRequest));
}

void Items::addSystem()
{
    using enum Binding::Proof;
    bind(Save, cell("save", Tr::tr("Save settings in")), Coding::fromOne());
    bind(Recall,
         cell("recall", Tr::tr("Recall settings from"))
             .askingFirst(Tr::tr("This replaces the supply's settings, whatever the rig's limits.")),
         Coding::fromOne());
    bind(Reset, Item::action("reset", Tr::tr("Reset settings"))
                    .askingFirst(Tr::tr("This switches the output off and resets the supply's settings.")));
    bind(DisplayFlash, flag("identify", Tr::tr("Identify by flashing")));
    bind(Display, flag("display", Tr::tr("Display")));
    bind(DisplayTest, Item::onOff("display_test", Tr::tr("Display test")).as(Role::Action));
    bind(Relay1, flag("relay1", Tr::tr("Programmable signal %1").arg(1)));
    bind(Relay2, flag("relay2", Tr::tr("Programmable signal %1").arg(2)));
    bind(PsOkDelay, amount("ps_ok_delay", Tr::tr("PS-OK delay"), "ms", 0, {0, 10'000}));
    // Reading this register can end a local lockout (4.1), and any further write ends local mode.
    bind(Remote,
         pick("remote", Tr::tr("Operated from"),
              {{"local", Tr::tr("Local")}, {"remote", Tr::tr("Remote")}, {"lockout", Tr::tr("Lockout")}})
             .with(&Item::onRequest),
         {}, EmptyErrorQueue);
    bind(Address,
         amount("address", Tr::tr("Chain address"), {}, 0, {0, 31})
             .askingFirst(Tr::tr(
                 "On a chain, the supply will be out of reach until the rig file has the new address.")),
         {}, Acknowledgement);
    bind(Interface,
         pick("interface", Tr::tr("Interface"),
              {{"rs232", "RS-232"}, {"rs485", "RS-485"}, {"lan", "LAN"}, {"usb", "USB"}, {"opt", "OPT"}})
             .askingFirst(
                 Tr::tr("On another interface the supply is out of Rigdeck's reach, Stop All included.")),
         {}, Acknowledgement);
    bind(
        FactoryReset,
        Item::choice(
            "factory_reset", Tr::tr("Factory reset, to interface"),
            {{"usb", "USB"}, {"rs232", "RS-232"}, {"rs485", "RS-485"}, {"lan", "LAN"}, {"opt", "OPT"}})
            .as(Role::Action)
            .askingFirst(Tr::tr("This erases every setting, and the supply may be out of reach afterwards.")),
        Coding::fromOne(), Acknowledgement);
}

void Items::addInformation()
{
    model = table.add(Item::text("model", Tr::tr("Model")));
    serial = table.add(Item::text("serial", Tr::tr("Serial number")));
    firmware = table.add(Item::text("firmware", Tr::tr("Firmware")));
    ratedVoltage = table.add(Item::number("rated_voltage", Tr::tr("Rated voltage"), "V", 0).as(Role::Info));
    ratedCurrent = table.add(Item::number("rated_current", Tr::tr("Rated current"), "A", 0).as(Role::Info));
    ratedPower = table.add(Item::number("rated_power", Tr::tr("Rated power"), "W", 0).as(Role::Info));
    bind(FirmwareVersion, Item::text("firmware_details", Tr::tr("Firmware details")), Coding::text(30));
    bind(Date, Item::text("calibration_date", Tr::tr("Calibration date")), Coding::text(7));
    bind(InstalledOption,
         Item::number("option_code", Tr::tr("Option code (2 is Modbus)"), {}, 0).as(Role::Info));
    bind(BaudRate, Item::choice("baud", Tr::tr("Chain baud rate"),
                                {{"9600", "9600"},
                                 {"19200", "19200"},
                                 {"38400", "38400"},
                                 {"57600", "57600"},
                                 {"115200", "115200"}})
                       .as(Role::Info));
    bind(PanelLock, Item::onOff("panel_lock", Tr::tr("Front panel lock")).as(Role::Info));
    bind(HoursPowered, Item::number("hours_powered", Tr::tr("Hours on mains"), "h", 0).as(Role::Info),
         Coding::wide());
    bind(Temperature, Item::number("temperature", Tr::tr("Ambient temperature"), "°C", 0).with(&Item::slow));
}

void Items::declareWhatEnergises()
{
    const auto itemAt = [this](Register address) -> Item & { return table.edit(at(address).item); };
    for (const Register address : {BusTrigger, ImmediateTrigger, Initiate, InitiateContinuous, SequenceLoad,
                                   Recall, GlobalRecall, Couple, AutoStart})
        itemAt(address).mayEnergise = true;
    itemAt(Recall).replacesSettings = itemAt(GlobalRecall).replacesSettings = true;
    itemAt(Couple).couples = true;
    itemAt(VoltageSource).bypassesSetpoint = itemAt(CurrentSource).bypassesSetpoint = true;
    itemAt(VoltageSource).boundOf = at(VoltageSetpoint).item;
    itemAt(CurrentSource).boundOf = at(CurrentSetpoint).item;
    itemAt(MeasuredVoltage).showsLimitOf = at(VoltageSetpoint).item;
    itemAt(MeasuredCurrent).showsLimitOf = at(CurrentSetpoint).item;
    itemAt(MeasuredPower).showsLimitOf = at(PowerSetpoint).item;
}

void Items::bind(Register address, Item item, Coding coding, std::optional<Binding::Proof> proof)
{
    const bool action = item.role == Role::Action;
    item.fetchable = !action;
    constexpr std::array passing = {DisplayFlash,       Remote,       Relay1,    Relay2,
                                    InitiateContinuous, SequenceLoad, LastPoint, VoltageSequence,
                                    CurrentSequence};
    item.passing = std::ranges::count(passing, address) > 0;
    // These settings can hold the output off. Rigdeck does not restore them, since that could let it start.
    constexpr std::array byHand = {WatchdogState, WatchdogTime, Interlock, EnableInput, EnablePolarity};
    item.setByHand = std::ranges::count(byHand, address) > 0;
    item.isUpperBound = address == OverVoltage;
    item.isLowerBound = address == UnderVoltage;
    if (item.type == ValueType::Switch)
        coding.form = Coding::Boolean;
    bindings.push_back({table.add(std::move(item)), address, coding,
                        proof.value_or(action ? Binding::Proof::EmptyErrorQueue : Binding::Proof::ReadBack)});
}

void Items::bindFlags(Register address, Item word, const QString &prefix, const std::vector<Flag> &flags)
{
    bindings.push_back(
        {table.addWithFlags(std::move(word).with(&Item::fetchable), prefix, flags), address, {}});
}

} // namespace rigdeck::genesys
