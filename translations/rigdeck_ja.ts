<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>Tr</name>
    <message>
        <source>Another host, at address %1, is commanding the drive.</source>
        <translation>別のホスト機器（アドレス %1）がドライバに指令を送っています。</translation>
    </message>
    <message>
        <source>The read-back does not fit the %1 protocol. Check “protocol” in the rig file: the wrong one can start a motor.</source>
        <translation>読み返した値が %1 年版プロトコルと一致しません。リグファイルの「protocol」を確認してください。誤った指定はモータを起動させるおそれがあります。</translation>
    </message>
    <message>
        <source>Stopping and giving up control. %1</source>
        <translation>停止して制御を手放します。%1</translation>
    </message>
    <message>
        <source>The drive stopped axis %1 by itself. Its command is now 0.</source>
        <translation>ドライバが %1 軸を自ら停止しました。指令を 0 にしました。</translation>
    </message>
    <message>
        <source>The drive does not report its control flags.</source>
        <translation>ドライバが制御フラグを返しません。</translation>
    </message>
    <message>
        <source>Error: %1.</source>
        <translation>異常: %1。</translation>
    </message>
    <message>
        <source>The drive did not follow. Check that it accepts host address %1 and that the matching external input is on.</source>
        <translation>ドライバが指令に従いません。ホスト機器アドレス %1 を受け付ける設定か、対応する外部入力がオンかを確認してください。</translation>
    </message>
    <message>
        <source>in control</source>
        <translation>制御中</translation>
    </message>
    <message>
        <source>monitoring</source>
        <translation>モニタ中</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>Warning: %1.</source>
        <translation>警告: %1。</translation>
    </message>
    <message>
        <source>A reset drops the servos. Stop both axes first.</source>
        <translation>リセットするとサーボオフになります。先に両軸を停止してください。</translation>
    </message>
    <message>
        <source>No answer from address %1, group %2. Check that CAN is enabled in the drive, and its address, host address, group and bit rate.</source>
        <translation>アドレス %1、グループ %2 から応答がありません。ドライバの CAN 機能が有効か、アドレス、ホスト機器アドレス、グループ番号、ボーレートを確認してください。</translation>
    </message>
    <message>
        <source>Take control first.</source>
        <translation>制御開始が必要</translation>
    </message>
    <message>
        <source>The axis is stopping.</source>
        <translation>軸は停止動作中です。</translation>
    </message>
    <message>
        <source>Reset the error first.</source>
        <translation>リセットが必要です。</translation>
    </message>
    <message>
        <source>Switch the servo on first.</source>
        <translation>要サーボ ON</translation>
    </message>
    <message>
        <source>“protocol” is missing. Add &quot;2021&quot; or &quot;2023&quot;, as the drive&apos;s firmware has it. There is no default, because the wrong one can start a motor.</source>
        <translation>「protocol」がありません。ドライバのファームウェアに合わせて &quot;2021&quot; または &quot;2023&quot; を追加してください。誤った指定はモータを起動させるおそれがあるため、既定値はありません。</translation>
    </message>
    <message>
        <source>The host cannot have the drive&apos;s own address. Give “host_address” another.</source>
        <translation>ホスト機器にドライバと同じアドレスは使えません。「host_address」を別の値にしてください。</translation>
    </message>
    <message>
        <source>address %1 · %2 protocol</source>
        <translation>アドレス %1 · %2 年版プロトコル</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>速度 %1</translation>
    </message>
    <message>
        <source>Speed demand %1</source>
        <translation>内部速度指令 %1</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>負荷率 %1</translation>
    </message>
    <message>
        <source>Pulses %1</source>
        <translation>パルス積算値 %1</translation>
    </message>
    <message>
        <source>Main supply</source>
        <translation>主電源</translation>
    </message>
    <message>
        <source>Control supply</source>
        <translation>制御電源</translation>
    </message>
    <message>
        <source>Analog input %1</source>
        <translation>アナログ入力 %1</translation>
    </message>
    <message>
        <source>Monitor data %1</source>
        <translation>モニタデータ %1</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>異常フラグ</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告フラグ</translation>
    </message>
    <message>
        <source>I/O flags</source>
        <translation>I/O フラグ</translation>
    </message>
    <message>
        <source>Control flags</source>
        <translation>制御フラグ</translation>
    </message>
    <message>
        <source>Travel model</source>
        <translation>走行軸モデル</translation>
    </message>
    <message>
        <source>Torque mode %1</source>
        <translation>トルクモード %1</translation>
    </message>
    <message>
        <source>Data set %1</source>
        <translation>データ選択 %1</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>制御</translation>
    </message>
    <message>
        <source>Servo %1</source>
        <translation>サーボ %1</translation>
    </message>
    <message>
        <source>Start %1</source>
        <translation>スタート %1</translation>
    </message>
    <message>
        <source>Speed command %1</source>
        <translation>速度指令 %1</translation>
    </message>
    <message>
        <source>Reset error</source>
        <translation>エラーリセット</translation>
    </message>
    <message>
        <source>Stop both axes</source>
        <translation>両軸停止</translation>
    </message>
    <message>
        <source>axis %1 locked</source>
        <translation>%1 軸 メカロック</translation>
    </message>
    <message>
        <source>drive overheated</source>
        <translation>ドライバ過熱</translation>
    </message>
    <message>
        <source>brake fault</source>
        <translation>ブレーキ異常</translation>
    </message>
    <message>
        <source>axis %1 resolver</source>
        <translation>%1 軸 レゾルバ</translation>
    </message>
    <message>
        <source>axis %1 overcurrent</source>
        <translation>%1 軸 過電流</translation>
    </message>
    <message>
        <source>control supply low</source>
        <translation>制御電源 電圧低下</translation>
    </message>
    <message>
        <source>parameter error</source>
        <translation>パラメータ異常</translation>
    </message>
    <message>
        <source>axis %1 PDU</source>
        <translation>%1 軸 PDU</translation>
    </message>
    <message>
        <source>axis %1 electronic thermal</source>
        <translation>%1 軸 電子サーマル</translation>
    </message>
    <message>
        <source>main supply low</source>
        <translation>主電源 電圧低下</translation>
    </message>
    <message>
        <source>supply overvoltage</source>
        <translation>電源 過電圧</translation>
    </message>
    <message>
        <source>axis %1 overspeed</source>
        <translation>%1 軸 過速度</translation>
    </message>
    <message>
        <source>axis %1 speed limit</source>
        <translation>%1 軸 速度リミット</translation>
    </message>
    <message>
        <source>axis %1 current limit</source>
        <translation>%1 軸 電流リミット</translation>
    </message>
    <message>
        <source>CAN communication lost</source>
        <translation>CAN 通信異常</translation>
    </message>
    <message>
        <source>CAN traffic too high</source>
        <translation>CAN 通信トラフィック過大</translation>
    </message>
    <message>
        <source>undocumented bit %1</source>
        <translation>未定義のビット %1</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>データなし</translation>
    </message>
    <message>
        <source>It answers, but is waiting for external sync pulses.</source>
        <translation>応答はありますが、外部同期パルスを待っています。</translation>
    </message>
    <message>
        <source>measuring</source>
        <translation>計測中</translation>
    </message>
    <message>
        <source>%1 open</source>
        <translation>断線 %1 点</translation>
    </message>
    <message>
        <source>Open thermocouple on channel %1.</source>
        <translation>チャネル %1 の熱電対が断線しています。</translation>
    </message>
    <message>
        <source>No answer at identifier %1 (decimal). Check the power, and the DIP switches for identifier, format and bit rate: it ships at 1 Mbit/s.</source>
        <translation>ID %1（10 進数）から応答がありません。電源と、ディップスイッチの ID・フォーマット・ボーレートを確認してください。出荷時設定は 1 Mbit/s です。</translation>
    </message>
    <message>
        <source>The DIP switches cannot give %1. Bases are decimal: 110, 120 … 180, 210 and so on, or ten times these for 29-bit identifiers.</source>
        <translation>%1 はディップスイッチで設定できません。ベース ID は 10 進数で 110、120 … 180、210 など、29 ビット ID ではその 10 倍です。</translation>
    </message>
    <message>
        <source>CAN %1, 29-bit</source>
        <translation>CAN %1（29 ビット）</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>チャネル %1</translation>
    </message>
    <message>
        <source>OPEN</source>
        <translation>断線</translation>
    </message>
    <message>
        <source>Type of channel %1</source>
        <translation>チャネル %1 の熱電対タイプ</translation>
    </message>
    <message>
        <source>Output period</source>
        <translation>出力周期</translation>
    </message>
    <message>
        <source>external sync</source>
        <translation>外部同期</translation>
    </message>
    <message>
        <source>output on</source>
        <translation>出力オン</translation>
    </message>
    <message>
        <source>output off</source>
        <translation>出力オフ</translation>
    </message>
    <message>
        <source>Fault: %1.</source>
        <translation>異常: %1。</translation>
    </message>
    <message>
        <source>It calls itself “%1”, which gives no ratings. If it is a GENESYS+, add rated_voltage and rated_current to the rig file.</source>
        <translation>機器の識別文字列「%1」から定格を読み取れません。GENESYS+ であれば、リグファイルに rated_voltage と rated_current を追加してください。</translation>
    </message>
    <message>
        <source>Check that OPT is the interface chosen in the supply&apos;s COMM menu.</source>
        <translation>電源の COMM メニューでインターフェースが OPT になっているか確認してください。</translation>
    </message>
    <message>
        <source>The supply kept its old value.</source>
        <translation>電源の設定値は変わりませんでした。</translation>
    </message>
    <message>
        <source>The setpoint must stay 5 % below OVP and 5 % above UVL.</source>
        <translation>電圧設定値は OVP より 5 % 以上低く、UVL より 5 % 以上高くしてください。</translation>
    </message>
    <message>
        <source>The watchdog could not be armed. %1</source>
        <translation>ウォッチドッグを有効にできませんでした。%1</translation>
    </message>
    <message>
        <source>Found in the error queue: %1</source>
        <translation>エラーキューの内容: %1</translation>
    </message>
    <message>
        <source>chain address %1</source>
        <translation>マルチドロップアドレス %1</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>電圧</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>電流</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>電力</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>異常フラグ</translation>
    </message>
    <message>
        <source>Hours in operation</source>
        <translation>動作時間</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Voltage setpoint</source>
        <translation>電圧設定値</translation>
    </message>
    <message>
        <source>Current setpoint</source>
        <translation>電流設定値</translation>
    </message>
    <message>
        <source>Over-voltage protection (OVP)</source>
        <translation>過電圧保護（OVP）</translation>
    </message>
    <message>
        <source>Under-voltage limit (UVL)</source>
        <translation>低電圧制限（UVL）</translation>
    </message>
    <message>
        <source>Clear protection</source>
        <translation>保護解除</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>形名</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>シリアル No.</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>ファームウェア</translation>
    </message>
    <message>
        <source>Rated voltage</source>
        <translation>定格電圧</translation>
    </message>
    <message>
        <source>Rated current</source>
        <translation>定格電流</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>定格電力</translation>
    </message>
    <message>
        <source>The supply reports “%1” (error %2).</source>
        <translation>電源からの通知:「%1」（エラー %2）。</translation>
    </message>
    <message>
        <source>AC failure</source>
        <translation>AC 入力異常</translation>
    </message>
    <message>
        <source>over-temperature</source>
        <translation>過熱</translation>
    </message>
    <message>
        <source>foldback</source>
        <translation>フォールドバック</translation>
    </message>
    <message>
        <source>over-voltage</source>
        <translation>過電圧</translation>
    </message>
    <message>
        <source>daisy-chain shut-off</source>
        <translation>デイジーチェーン遮断</translation>
    </message>
    <message>
        <source>interlock</source>
        <translation>インターロック</translation>
    </message>
    <message>
        <source>enable input</source>
        <translation>イネーブル入力</translation>
    </message>
    <message>
        <source>under-voltage</source>
        <translation>低電圧</translation>
    </message>
    <message>
        <source>parallel set-up not acknowledged</source>
        <translation>並列構成が未確認</translation>
    </message>
    <message>
        <source>general error</source>
        <translation>一般エラー</translation>
    </message>
    <message>
        <source>parallel error</source>
        <translation>並列運転エラー</translation>
    </message>
    <message>
        <source>waiting for a parallel unit</source>
        <translation>並列機の待機中</translation>
    </message>
    <message>
        <source>power switch off</source>
        <translation>電源スイッチオフ</translation>
    </message>
    <message>
        <source>communication watchdog</source>
        <translation>通信ウォッチドッグ</translation>
    </message>
    <message>
        <source>There is no CAN plugin “%1”. This computer has: %2.</source>
        <translation>CAN プラグイン「%1」はありません。使用できるプラグイン: %2。</translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>%1 を開けません: %2</translation>
    </message>
    <message>
        <source>Frames cannot be sent (%1). Check that another node is on the bus, the bit rate and the termination.</source>
        <translation>フレームを送信できません（%1）。バス上に他のノードがあるか、ビットレート、終端抵抗を確認してください。</translation>
    </message>
    <message>
        <source>load %1 %</source>
        <translation>負荷 %1 %</translation>
    </message>
    <message>
        <source>%1 frames/s</source>
        <translation>%1 フレーム/s</translation>
    </message>
    <message>
        <source>errors: %1</source>
        <translation>エラー %1 件</translation>
    </message>
    <message>
        <source>%1 did not open in time. Check the adapter and its driver.</source>
        <translation>%1 が時間内に開きませんでした。アダプタとそのドライバを確認してください。</translation>
    </message>
    <message>
        <source>There is no interface %1. Plug the adapter in; “ip link” lists the interfaces.</source>
        <translation>インターフェース %1 がありません。アダプタを接続してください。「ip link」で一覧を表示できます。</translation>
    </message>
    <message>
        <source>%1 is down. Bring it up with: %2</source>
        <translation>%1 は停止しています。次のコマンドで起動してください: %2</translation>
    </message>
    <message>
        <source>%1 runs at %2 bit/s, but the rig says %3. To change the interface: %4</source>
        <translation>%1 は %2 bit/s で動作していますが、リグの指定は %3 です。インターフェースを変更するには: %4</translation>
    </message>
    <message>
        <source>No virtual CAN bus is running at %1. Start “rigdeck simulate” and use the rig that it writes.</source>
        <translation>%1 で仮想 CAN バスが動作していません。「rigdeck simulate」を起動し、出力されたリグを使用してください。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>%1 との接続が切れました。</translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation>%1 でエラーが発生しました: %2</translation>
    </message>
    <message>
        <source>The reply has a bad CRC.</source>
        <translation>応答の CRC が一致しません。</translation>
    </message>
    <message>
        <source>No answer.</source>
        <translation>応答がありません。</translation>
    </message>
    <message>
        <source>A reply was cut short. Reconnecting.</source>
        <translation>応答が途中で切れました。再接続します。</translation>
    </message>
    <message>
        <source>The unit does not support this function (exception 1).</source>
        <translation>機器はこのファンクションに対応していません（例外 1）。</translation>
    </message>
    <message>
        <source>The unit has no register %1 (exception 2).</source>
        <translation>機器にレジスタ %1 はありません（例外 2）。</translation>
    </message>
    <message>
        <source>The unit refused the value or count at register %1 (exception 3).</source>
        <translation>機器がレジスタ %1 の値またはデータ数を拒否しました（例外 3）。</translation>
    </message>
    <message>
        <source>The unit failed to carry out the request (exception 4).</source>
        <translation>機器が要求を実行できませんでした（例外 4）。</translation>
    </message>
    <message>
        <source>The unit is busy (exception 6).</source>
        <translation>機器はビジー状態です（例外 6）。</translation>
    </message>
    <message>
        <source>The gateway answers, but cannot reach the unit.</source>
        <translation>ゲートウェイは応答しますが、機器に到達できません。</translation>
    </message>
    <message>
        <source>The unit answered with exception %1.</source>
        <translation>機器が例外 %1 を返しました。</translation>
    </message>
    <message>
        <source>The reply does not fit the request.</source>
        <translation>応答が要求と一致しません。</translation>
    </message>
    <message>
        <source>Register %1 reads %2 instead of %3.</source>
        <translation>レジスタ %1 の値が %3 ではなく %2 です。</translation>
    </message>
    <message>
        <source>There is no serial port %1. Plug the adapter in, or correct the name.</source>
        <translation>シリアルポート %1 がありません。アダプタを接続するか、名前を修正してください。</translation>
    </message>
    <message>
        <source>No permission to use %1. Join the dialout group and log in again: sudo usermod -aG dialout $USER</source>
        <translation>%1 を使用する権限がありません。dialout グループに参加してログインし直してください: sudo usermod -aG dialout $USER</translation>
    </message>
    <message>
        <source>%1 is in use by another program.</source>
        <translation>%1 は他のプログラムが使用しています。</translation>
    </message>
    <message>
        <source>%1 refused the connection. Check the port, that Modbus TCP is selected at the instrument, and that other programs are not holding all its sockets.</source>
        <translation>%1 に接続を拒否されました。ポート番号、機器側で Modbus TCP が選択されているか、他のプログラムがソケットを使い切っていないかを確認してください。</translation>
    </message>
    <message>
        <source>The host “%1” is unknown. Check the spelling, or give its IP address.</source>
        <translation>ホスト「%1」が見つかりません。つづりを確認するか、IP アドレスを指定してください。</translation>
    </message>
    <message>
        <source>No answer from %1. Check the address, the cable and the power.</source>
        <translation>%1 から応答がありません。アドレス、ケーブル、電源を確認してください。</translation>
    </message>
    <message>
        <source>Rigdeck disconnected.</source>
        <translation>Rigdeck が切断しました。</translation>
    </message>
    <message>
        <source>Not left in order: %1</source>
        <translation>終了処理を完了できませんでした: %1</translation>
    </message>
    <message>
        <source>Discarded by Stop All.</source>
        <translation>全停止により破棄されました。</translation>
    </message>
    <message>
        <source>The connection was lost.</source>
        <translation>接続が切れました。</translation>
    </message>
    <message>
        <source>%1 = %2 from %3: %4</source>
        <translation>%1 = %2（%3から）: %4</translation>
    </message>
    <message>
        <source>Stop confirmed.</source>
        <translation>停止を確認しました。</translation>
    </message>
    <message>
        <source>Stop NOT confirmed. %1</source>
        <translation>停止を確認できません。%1</translation>
    </message>
    <message>
        <source>The instrument did not confirm it.</source>
        <translation>機器から確認の応答がありませんでした。</translation>
    </message>
    <message>
        <source>Cleared: %1</source>
        <translation>解消: %1</translation>
    </message>
    <message>
        <source>Disconnected.</source>
        <translation>切断しました。</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>接続中…</translation>
    </message>
    <message>
        <source>Connected.</source>
        <translation>接続しました。</translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation>二重引用符で囲んだ文字列</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1～%2 の整数</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1～%2 の数値</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 のいずれか</translation>
    </message>
    <message>
        <source>the lowest and highest value, such as [0, 60]</source>
        <translation>下限と上限の組（例: [0, 60]）</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>{ } で囲んだオブジェクト</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>[ ] で囲んだリスト</translation>
    </message>
    <message>
        <source>Expected %1, not %2.</source>
        <translation>%2 ではなく、%1を指定してください。</translation>
    </message>
    <message>
        <source>The key “%1” is unknown and has no effect. The nearest known one is “%2”.</source>
        <translation>キー「%1」は不明なため無視されます。最も近いキーは「%2」です。</translation>
    </message>
    <message>
        <source>“%1” is missing. Add it, with %2.</source>
        <translation>「%1」がありません。%2を指定してください。</translation>
    </message>
    <message>
        <source>the window</source>
        <translation>ウィンドウ</translation>
    </message>
    <message>
        <source>the command line</source>
        <translation>コマンドライン</translation>
    </message>
    <message>
        <source>confirmed as %1</source>
        <translation>%1 に確定</translation>
    </message>
    <message>
        <source>refused. %1</source>
        <translation>拒否されました。%1</translation>
    </message>
    <message>
        <source>timed out. %1</source>
        <translation>タイムアウトしました。%1</translation>
    </message>
    <message>
        <source>“%1” is not a number. Type one such as 48.5.</source>
        <translation>「%1」は数値ではありません。48.5 のように入力してください。</translation>
    </message>
    <message>
        <source>Is “%1” %2 or %3? Type the one you mean.</source>
        <translation>「%1」は %2 と %3 のどちらですか。意図する値を入力してください。</translation>
    </message>
    <message>
        <source>This value takes no unit.</source>
        <translation>この値に単位は付きません。</translation>
    </message>
    <message>
        <source>The unit here is %1, not “%2”.</source>
        <translation>単位は「%2」ではなく %1 です。</translation>
    </message>
    <message>
        <source>“%1” is neither on nor off.</source>
        <translation>「%1」は on でも off でもありません。</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>「%1」は選択肢にありません。選択肢: %2。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>INVALID</source>
        <translation>無効</translation>
    </message>
    <message>
        <source>On</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>An action takes the value 1.</source>
        <translation>操作の値は 1 にしてください。</translation>
    </message>
    <message>
        <source>Too many writes are waiting for this instrument.</source>
        <translation>この機器への書き込み待ちが多すぎます。</translation>
    </message>
    <message>
        <source>A stop is under way.</source>
        <translation>停止処理中です。</translation>
    </message>
    <message>
        <source>The instrument is not connected.</source>
        <translation>機器に接続していません。</translation>
    </message>
    <message>
        <source>The instrument is not answering.</source>
        <translation>機器が応答していません。</translation>
    </message>
    <message>
        <source>This item can only be read.</source>
        <translation>この項目は読み取り専用です。</translation>
    </message>
    <message>
        <source>This item has no such value.</source>
        <translation>この項目にその値はありません。</translation>
    </message>
    <message>
        <source>Outside the rig&apos;s limit of %1.</source>
        <translation>リグの制限 %1 の範囲外です。</translation>
    </message>
    <message>
        <source>Outside the range of %1.</source>
        <translation>%1 の範囲外です。</translation>
    </message>
    <message>
        <source>Overtaken by switching off.</source>
        <translation>オフ操作を優先しました。</translation>
    </message>
    <message>
        <source>Replaced by a newer value.</source>
        <translation>新しい値に置き換えられました。</translation>
    </message>
    <message>
        <source>Stopped by an error.</source>
        <translation>異常停止しています。</translation>
    </message>
    <message>
        <source>It reports a state that its manual does not list.</source>
        <translation>取扱説明書にない状態を通知しています。</translation>
    </message>
    <message>
        <source>Stop the output to change mode.</source>
        <translation>モードは停止中のみ変更できます。</translation>
    </message>
    <message>
        <source>There is no error to reset.</source>
        <translation>リセットするエラーはありません。</translation>
    </message>
    <message>
        <source>The unit allows running again in %1 s.</source>
        <translation>あと %1 秒で運転できます。</translation>
    </message>
    <message>
        <source>It stopped on its CAN time-out and hears nothing until the error is reset.</source>
        <translation>CAN 通信異常（タイムアウト）で停止しました。エラーをリセットするまで通信できません。</translation>
    </message>
    <message>
        <source>No answer in block %1. Choose CAN on the unit&apos;s Interface Select screen, and check its CAN ID range, 500 kbit/s and the termination. If it shows a time-out, reset the error.</source>
        <translation>ID レンジ %1 から応答がありません。本体の Interface Select 画面で CAN を選択し、CAN ID レンジ、500 kbit/s、終端抵抗を確認してください。タイムアウト表示の場合はエラーをリセットしてください。</translation>
    </message>
    <message>
        <source>A PBW&apos;s block starts at a multiple of 0x80. Give the first identifier of its CAN ID range, such as &quot;0x100&quot;.</source>
        <translation>PBW の ID レンジは 0x80 の倍数から始まります。&quot;0x100&quot; のように CAN ID レンジの先頭を指定してください。</translation>
    </message>
    <message>
        <source>State</source>
        <translation>装置ステータス</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>running</source>
        <translation>運転中</translation>
    </message>
    <message>
        <source>Active limits</source>
        <translation>出力制限状態</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>エラーコード</translation>
    </message>
    <message>
        <source>Power setpoint</source>
        <translation>電力設定値</translation>
    </message>
    <message>
        <source>Conductance setpoint</source>
        <translation>コンダクタンス設定値</translation>
    </message>
    <message>
        <source>series and parallel set-up is not complete</source>
        <translation>直並列初期化未了</translation>
    </message>
    <message>
        <source>above the allowed range</source>
        <translation>上限範囲外</translation>
    </message>
    <message>
        <source>below the allowed range</source>
        <translation>下限範囲外</translation>
    </message>
    <message>
        <source>the upper value is below the lower one</source>
        <translation>上下限逆転</translation>
    </message>
    <message>
        <source>the option is not licensed</source>
        <translation>オプションのライセンスがありません</translation>
    </message>
    <message>
        <source>wrong frame length</source>
        <translation>DLC エラー</translation>
    </message>
    <message>
        <source>other error, cause %1</source>
        <translation>その他のエラー（要因コード %1）</translation>
    </message>
    <message>
        <source>Upper voltage limit</source>
        <translation>電圧制限値上限</translation>
    </message>
    <message>
        <source>Lower voltage limit</source>
        <translation>電圧制限値下限</translation>
    </message>
    <message>
        <source>Upper current limit</source>
        <translation>電流制限値上限</translation>
    </message>
    <message>
        <source>Lower current limit</source>
        <translation>電流制限値下限</translation>
    </message>
    <message>
        <source>Upper power limit</source>
        <translation>電力制限値上限</translation>
    </message>
    <message>
        <source>Lower power limit</source>
        <translation>電力制限値下限</translation>
    </message>
    <message>
        <source>Upper voltage protection</source>
        <translation>電圧保護値上限</translation>
    </message>
    <message>
        <source>Lower voltage protection</source>
        <translation>電圧保護値下限</translation>
    </message>
    <message>
        <source>Upper current protection</source>
        <translation>電流保護値上限</translation>
    </message>
    <message>
        <source>Lower current protection</source>
        <translation>電流保護値下限</translation>
    </message>
    <message>
        <source>Voltage slew rate</source>
        <translation>電圧変化速度</translation>
    </message>
    <message>
        <source>Current slew rate</source>
        <translation>電流変化速度</translation>
    </message>
    <message>
        <source>Power slew rate</source>
        <translation>電力変化速度</translation>
    </message>
    <message>
        <source>Output resistance</source>
        <translation>直流出力抵抗値</translation>
    </message>
    <message>
        <source>Other item %1</source>
        <translation>その他の要素 %1</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>警報</translation>
    </message>
    <message>
        <source>The relay has tripped: %1.</source>
        <translation>警報が出力されています: %1。</translation>
    </message>
    <message>
        <source>unknown ratio</source>
        <translation>VT 比不明</translation>
    </message>
    <message>
        <source>Its VT code %1 is not in the manual, so primary voltages cannot be given.</source>
        <translation>VT 比データ %1 は仕様書にないため、一次側電圧を表示できません。</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Address %1 answers with model code %2, so it is not an SMLC-110L. Check the address.</source>
        <translation>アドレス %1 の形名コードは %2 で、SMLC-110L ではありません。アドレスを確認してください。</translation>
    </message>
    <message>
        <source>Check that the relay has address %1, its baud rate and parity, and the polarity of the RS-485 pair.</source>
        <translation>機器のアドレスが %1 か、伝送速度、パリティ、RS-485 の極性を確認してください。</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>アドレス %1</translation>
    </message>
    <message>
        <source>Voltage %1–%2</source>
        <translation>電圧 %1–%2</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>周波数</translation>
    </message>
    <message>
        <source>Zero-phase voltage</source>
        <translation>零相電圧</translation>
    </message>
    <message>
        <source>Zero-phase, of rating</source>
        <translation>零相電圧（定格比）</translation>
    </message>
    <message>
        <source>Alarm 1</source>
        <translation>警報 1</translation>
    </message>
    <message>
        <source>Alarm 2</source>
        <translation>警報 2</translation>
    </message>
    <message>
        <source>%1, maximum</source>
        <translation>%1 最大</translation>
    </message>
    <message>
        <source>%1, minimum</source>
        <translation>%1 最小</translation>
    </message>
    <message>
        <source>Reset min and max</source>
        <translation>最大最小リセット</translation>
    </message>
    <message>
        <source>Rated zero-phase input</source>
        <translation>零相入力定格</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>追従</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>トレンド</translation>
    </message>
    <message>
        <source>Time span</source>
        <translation>表示期間</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>チャネル</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>凡例</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>未接続</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>接続中</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>応答なし</translation>
    </message>
    <message>
        <source>no link</source>
        <translation>リンク断</translation>
    </message>
    <message>
        <source>no data for %1 s</source>
        <translation>%1 秒間データなし</translation>
    </message>
    <message>
        <source>no data for %1 min</source>
        <translation>%1 分間データなし</translation>
    </message>
    <message>
        <source>min %1 · max %2</source>
        <translation>最小 %1 · 最大 %2</translation>
    </message>
    <message>
        <source>Now %1 · Enter sends, Esc reverts</source>
        <translation>現在 %1 · Enter 送信 / Esc 取消</translation>
    </message>
    <message>
        <source>The instrument checks the range</source>
        <translation>範囲は機器側で判定</translation>
    </message>
    <message>
        <source>Waiting for the instrument…</source>
        <translation>機器の応答待ち…</translation>
    </message>
    <message>
        <source>Axis %1</source>
        <translation>%1 軸</translation>
    </message>
    <message>
        <source>SERVO ON</source>
        <translation>サーボ ON</translation>
    </message>
    <message>
        <source>START</source>
        <translation>スタート</translation>
    </message>
    <message>
        <source>TORQUE</source>
        <translation>トルク</translation>
    </message>
    <message>
        <source>FAULT</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>command %1</source>
        <translation>指令 %1</translation>
    </message>
    <message>
        <source>Main supply %1 · control supply %2 · data set %3</source>
        <translation>主電源 %1 · 制御電源 %2 · データ選択 %3</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>モニタ</translation>
    </message>
    <message>
        <source>Stop and take control</source>
        <translation>停止して制御開始</translation>
    </message>
    <message>
        <source>Click to add this channel to the trend, or to remove it.</source>
        <translation>クリックすると、このチャネルをトレンドに追加または削除します。</translation>
    </message>
    <message>
        <source>Hottest: %1</source>
        <translation>最高: %1</translation>
    </message>
    <message>
        <source>Coolest: %1</source>
        <translation>最低: %1</translation>
    </message>
    <message>
        <source>OUTPUT ON</source>
        <translation>出力オン</translation>
    </message>
    <message>
        <source>SOURCE</source>
        <translation>力行</translation>
    </message>
    <message>
        <source>SINK</source>
        <translation>回生</translation>
    </message>
    <message>
        <source>V LIMIT</source>
        <translation>電圧制限</translation>
    </message>
    <message>
        <source>I LIMIT</source>
        <translation>電流制限</translation>
    </message>
    <message>
        <source>P LIMIT</source>
        <translation>電力制限</translation>
    </message>
    <message>
        <source>OVER TEMP</source>
        <translation>過温度</translation>
    </message>
    <message>
        <source>RUN</source>
        <translation>運転</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>運転</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>rated %1</source>
        <translation>定格 %1</translation>
    </message>
    <message>
        <source>Primary rating %1</source>
        <translation>一次定格 %1</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>このヘルプを表示します</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>バージョンを表示します</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 an instrument refused or did not answer, or data was lost; 2 a wrong command line or file.</source>
        <translation>終了ステータス: 0 正常終了、1 機器の拒否・無応答またはデータの欠落、2 コマンドラインまたはファイルの誤り。</translation>
    </message>
    <message>
        <source>Open the window on five simulated instruments</source>
        <translation>5 台の模擬機器でウィンドウを開きます</translation>
    </message>
    <message>
        <source>List every item with its unit, range and choices</source>
        <translation>すべての項目を単位、範囲、選択肢とともに一覧表示します</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>JSON で出力します</translation>
    </message>
    <message>
        <source>Read items and print NAME=VALUE</source>
        <translation>項目を読み取り、NAME=VALUE の形式で出力します</translation>
    </message>
    <message>
        <source>Such as battery.voltage</source>
        <translation>例: battery.voltage</translation>
    </message>
    <message>
        <source>Write items in order, stopping at the first refusal</source>
        <translation>項目を順に書き込みます。拒否された時点で中止します</translation>
    </message>
    <message>
        <source>NAME=VALUE, such as battery.voltage_setpoint=48</source>
        <translation>NAME=VALUE（例: battery.voltage_setpoint=48）</translation>
    </message>
    <message>
        <source>Stop All: switch off every output and stop every drive</source>
        <translation>全停止: すべての出力をオフにし、すべてのドライバを停止します</translation>
    </message>
    <message>
        <source>Record a log until Ctrl+C</source>
        <translation>Ctrl+C を押すまでログを記録します</translation>
    </message>
    <message>
        <source>A new folder for the log</source>
        <translation>ログを保存する新しいフォルダ</translation>
    </message>
    <message>
        <source>End after this long</source>
        <translation>この時間が経過したら終了します</translation>
    </message>
    <message>
        <source>Record the demo rig</source>
        <translation>デモ用リグを記録します</translation>
    </message>
    <message>
        <source>Run simulators for a rig, or for the demo rig</source>
        <translation>リグまたはデモ用リグのシミュレータを実行します</translation>
    </message>
    <message>
        <source>Write the rig that reaches them here, instead of printing it</source>
        <translation>シミュレータに接続するリグを、表示せずにこのファイルへ書き出します</translation>
    </message>
    <message>
        <source>Start with outputs on and motors turning</source>
        <translation>出力オン、モータ回転中の状態で開始します</translation>
    </message>
    <message>
        <source>End when standard input closes</source>
        <translation>標準入力が閉じられたら終了します</translation>
    </message>
    <message>
        <source>“rigdeck --help” shows the usage.</source>
        <translation>使い方は「rigdeck --help」で表示できます。</translation>
    </message>
    <message>
        <source>“record” needs a rig file, or --demo.</source>
        <translation>「record」にはリグファイルまたは --demo が必要です。</translation>
    </message>
    <message>
        <source>Runs a test rig from one window. Subcommands need no display.</source>
        <translation>試験装置をひとつのウィンドウで操作します。サブコマンドにディスプレイは不要です。</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>エラー: %1</translation>
    </message>
    <message>
        <source>%1 is an action and has no value. Use it with “rigdeck set”.</source>
        <translation>%1 は操作であり、値を持ちません。「rigdeck set」で使用してください。</translation>
    </message>
    <message>
        <source>%1: The instrument answers, but does not report this value. %2</source>
        <translation>%1: 機器は応答していますが、この値を通知しません。%2</translation>
    </message>
    <message>
        <source>Never answered: %1.</source>
        <translation>一度も応答しなかった機器: %1。</translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation>%1 に記録しています。</translation>
    </message>
    <message>
        <source>Recording to %1. Press Ctrl+C to end.</source>
        <translation>%1 に記録しています。Ctrl+C で終了します。</translation>
    </message>
    <message>
        <source>“%1” has no value. Write NAME=VALUE, or NAME=1 for an action.</source>
        <translation>「%1」に値がありません。NAME=VALUE、操作の場合は NAME=1 と指定してください。</translation>
    </message>
    <message>
        <source>%1: The instrument&apos;s own time-out is armed, so it will stop when nothing talks to it.</source>
        <translation>%1: 機器側のタイムアウトが有効なため、通信が途絶えると停止します。</translation>
    </message>
    <message>
        <source>%1 exists and is not a simulated rig, so it is left alone. Give another name.</source>
        <translation>%1 は既に存在し、模擬リグではないため上書きしません。別の名前を指定してください。</translation>
    </message>
    <message>
        <source>The simulators are running. Press Ctrl+C to end.</source>
        <translation>シミュレータを実行しています。Ctrl+C で終了します。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 に書き込めません: %2</translation>
    </message>
    <message>
        <source>%1 already exists, and a log is never overwritten. Give a new or empty folder.</source>
        <translation>%1 は既に存在します。ログは上書きしません。新しいフォルダか空のフォルダを指定してください。</translation>
    </message>
    <message>
        <source>Cannot create the folder %1. Check the path and your permission to write there.</source>
        <translation>フォルダ %1 を作成できません。パスと書き込み権限を確認してください。</translation>
    </message>
    <message>
        <source>Recording started.</source>
        <translation>記録を開始しました。</translation>
    </message>
    <message>
        <source>SIMULATED: these instruments are not real.</source>
        <translation>SIMULATED: これらの機器はシミュレータです。</translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3.</source>
        <translation>%1 が %2 から %3 に変わりました。</translation>
    </message>
    <message>
        <source>The disk fell behind, and %1 samples were lost.</source>
        <translation>ディスクへの書き込みが追いつかず、%1 個のサンプルが失われました。</translation>
    </message>
    <message>
        <source>Recording ended.</source>
        <translation>記録を終了しました。</translation>
    </message>
    <message>
        <source>The log is being written again. Rows lost: %1.</source>
        <translation>ログの書き込みを再開しました。失われた行数: %1。</translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. This records without one:</source>
        <translation>ディスプレイがないため、ウィンドウを開けません。次のコマンドならディスプレイなしで記録できます:</translation>
    </message>
    <message>
        <source>The simulators could not be started: %1</source>
        <translation>シミュレータを起動できませんでした: %1</translation>
    </message>
    <message>
        <source>The simulators have ended. %1</source>
        <translation>シミュレータが終了しました。%1</translation>
    </message>
    <message>
        <source>This is not UTF-8 text. Save the file again with UTF-8 as its encoding.</source>
        <translation>UTF-8 のテキストではありません。文字コードを UTF-8 にして保存し直してください。</translation>
    </message>
    <message>
        <source>Remove the comma before the closing bracket.</source>
        <translation>閉じかっこの前のカンマを削除してください。</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Look for a missing comma, quote or bracket here or just above. Comments are not allowed, and hexadecimal numbers need quotes.</source>
        <translation>JSON の構文が正しくありません（%1）。この行か直前で、カンマ、引用符、かっこが抜けていないか確認してください。コメントは書けません。16 進数には引用符が必要です。</translation>
    </message>
    <message>
        <source>%1: This is a folder. Give the name of a file.</source>
        <translation>%1: これはフォルダです。ファイル名を指定してください。</translation>
    </message>
    <message>
        <source>%1: Cannot read the file: %2</source>
        <translation>%1: ファイルを読み込めません: %2</translation>
    </message>
    <message>
        <source>%1: The file is larger than 4 MB. Is it the right one?</source>
        <translation>%1: ファイルが 4 MB を超えています。正しいファイルか確認してください。</translation>
    </message>
    <message>
        <source>Expected a JSON object, starting with {. Is it the right file?</source>
        <translation>{ で始まる JSON オブジェクトが必要です。正しいファイルか確認してください。</translation>
    </message>
    <message>
        <source>This key is given twice. Remove one.</source>
        <translation>このキーが 2 回指定されています。一方を削除してください。</translation>
    </message>
    <message>
        <source>The display fell behind and skipped %1 updates. A recording is not affected.</source>
        <translation>表示が追いつかず、%1 件の更新を省略しました。記録には影響しません。</translation>
    </message>
    <message>
        <source>CAN identifiers %1–%2 (%3–%4)</source>
        <translation>CAN ID %1–%2（%3–%4）</translation>
    </message>
    <message>
        <source>Link “%1” already uses %2, and it can have only one bit rate. Put the instruments of both on one link.</source>
        <translation>%2 はリンク「%1」が既に使用しており、ビットレートはひとつしか設定できません。両方の機器をひとつのリンクにまとめてください。</translation>
    </message>
    <message>
        <source>“%1” (%2) needs a link of type %3, but “%4” is %5.</source>
        <translation>「%1」（%2）には %3 のリンクが必要ですが、「%4」は %5 です。</translation>
    </message>
    <message>
        <source>“%1” (%2) cannot run at a bit rate of %3. Set the link and every instrument on it to one of %4, or give it a link of its own.</source>
        <translation>「%1」（%2）はビットレート %3 では動作しません。リンクとそのすべての機器を %4 のいずれかに合わせるか、専用のリンクを用意してください。</translation>
    </message>
    <message>
        <source>“%1” uses %2, which clashes with “%3” at %4. Move one of them, at the unit and here.</source>
        <translation>「%1」の %2 は、「%3」の %4 と重複しています。どちらかを機器側とこのファイルの両方で変更してください。</translation>
    </message>
    <message>
        <source>The rig has no instruments.</source>
        <translation>このリグには機器がありません。</translation>
    </message>
    <message>
        <source>The rig has no item “%1”. The nearest is “%2”; “rigdeck list” shows them all.</source>
        <translation>項目「%1」はありません。最も近い項目は「%2」です。「rigdeck list」で一覧を表示できます。</translation>
    </message>
    <message>
        <source>Stop All from %1.</source>
        <translation>全停止（%1から）。</translation>
    </message>
    <message>
        <source>A name is up to 48 letters, digits, “_” and “-”, starting with a letter. Put other text in “label”.</source>
        <translation>名前は文字で始まる 48 文字以内の文字、数字、「_」、「-」にしてください。それ以外の表記は「label」に指定します。</translation>
    </message>
    <message>
        <source>“%1” cannot name a file in a log. Choose another name.</source>
        <translation>「%1」はログのファイル名に使えません。別の名前にしてください。</translation>
    </message>
    <message>
        <source>The name “%1” is used twice. Give each its own.</source>
        <translation>名前「%1」が重複しています。それぞれ別の名前にしてください。</translation>
    </message>
    <message>
        <source>This instrument has no item “%1”. The nearest is “%2”.</source>
        <translation>この機器に項目「%1」はありません。最も近い項目は「%2」です。</translation>
    </message>
    <message>
        <source>Only a numeric setting, such as a setpoint, can have a limit.</source>
        <translation>制限を指定できるのは、設定値などの数値の設定項目だけです。</translation>
    </message>
    <message>
        <source>The rig has no links. Add one under “links”.</source>
        <translation>このリグにはリンクがありません。「links」に追加してください。</translation>
    </message>
    <message>
        <source>A rig can have %1 of these at most. Split it.</source>
        <translation>ひとつのリグに指定できるのは %1 個までです。リグを分割してください。</translation>
    </message>
    <message>
        <source>This file is from a newer Rigdeck. Update Rigdeck to open it.</source>
        <translation>このファイルは新しいバージョンの Rigdeck で作成されています。Rigdeck を更新してください。</translation>
    </message>
    <message>
        <source>Cannot open a port to stand in for link “%1”.</source>
        <translation>リンク「%1」の代わりとなるポートを開けません。</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>確認</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>No messages.</source>
        <translation>メッセージはありません。</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>ほか %1 件</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Not being saved</source>
        <translation>保存できません</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>記録中 %1</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>STOP ALL</source>
        <translation>全停止</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>切断</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>No rig is open</source>
        <translation>リグが開かれていません</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>記録を終了</translation>
    </message>
    <message>
        <source>Stop first</source>
        <translation>先に停止する</translation>
    </message>
    <message>
        <source>Leave running</source>
        <translation>運転を続ける</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Still on: %1. Stop before disconnecting?</source>
        <translation>運転中の機器: %1。切断の前に停止しますか。</translation>
    </message>
    <message>
        <source>%1 will stop either way: an armed time-out or a drive needs Rigdeck.</source>
        <translation>%1 は、タイムアウトが有効、または制御中のため、どちらを選んでも停止します。</translation>
    </message>
    <message>
        <source>Stop All</source>
        <translation>全停止</translation>
    </message>
    <message>
        <source>Starting the simulators…</source>
        <translation>シミュレータを起動しています…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Open a rig…</source>
        <translation>リグを開く…</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>デモを試す</translation>
    </message>
    <message>
        <source>Folder for logs…</source>
        <translation>ログの保存先…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>&amp;Rig</source>
        <translation>リグ(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>About Rigdeck</source>
        <translation>Rigdeck について</translation>
    </message>
    <message>
        <source>Rigdeck %1, free software under the GPL, version 3. Stop All is a software stop and replaces no hard-wired emergency stop.</source>
        <translation>Rigdeck %1 は GPL バージョン 3 のフリーソフトウェアです。全停止はソフトウェアによる停止であり、配線による非常停止の代わりにはなりません。</translation>
    </message>
    <message>
        <source>Open a rig</source>
        <translation>リグを開く</translation>
    </message>
    <message>
        <source>Rig files (*.rig)</source>
        <translation>リグファイル (*.rig)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Folder for logs</source>
        <translation>ログの保存先</translation>
    </message>
    <message>
        <source>It was running when last heard. %1</source>
        <translation>最後の応答時は運転中でした。%1</translation>
    </message>
    <message>
        <source>Stop All was NOT confirmed by: %1. They may still be running; use the hard-wired stop.</source>
        <translation>全停止を確認できない機器: %1。運転を続けているおそれがあります。配線による非常停止を使用してください。</translation>
    </message>
    <message>
        <source>Stop All: this rig has nothing to stop.</source>
        <translation>全停止: このリグに停止する機器はありません。</translation>
    </message>
    <message>
        <source>Stop All confirmed at %1 by: %2.</source>
        <translation>%1 に全停止を確認しました: %2。</translation>
    </message>
    <message>
        <source>Stop All: waiting for the instruments to confirm…</source>
        <translation>全停止: 機器の確認を待っています…</translation>
    </message>
    <message>
        <source>The log is in %1.</source>
        <translation>ログを %1 に保存しました。</translation>
    </message>
    <message>
        <source>Log %1 · %2 free</source>
        <translation>ログ %1 · 空き %2</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>INSTRUMENTS</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>servo on</source>
        <translation>サーボ ON</translation>
    </message>
    <message>
        <source>Stopped by error %1.</source>
        <translation>エラー %1 で異常停止しています。</translation>
    </message>
    <message>
        <source>The CAN time-out expired.</source>
        <translation>CAN 通信がタイムアウトしました。</translation>
    </message>
    <message>
        <source>Its internal communication failed.</source>
        <translation>内部通信異常が発生しました。</translation>
    </message>
    <message>
        <source>It arose in series unit %1, parallel unit %2.</source>
        <translation>発生元は直列 ID %1、並列 ID %2 です。</translation>
    </message>
    <message>
        <source>The PBW refused: %1.</source>
        <translation>PBW が拒否しました: %1。</translation>
    </message>
    <message>
        <source>The PBW refused “%1”: %2.</source>
        <translation>PBW が「%1」を拒否しました: %2。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 時間</translation>
    </message>
    <message>
        <source>A rig file</source>
        <translation>リグファイル</translation>
    </message>
    <message>
        <source>The servos are off, but a motor is still turning.</source>
        <translation>サーボはオフですが、モータがまだ回転しています。</translation>
    </message>
    <message>
        <source>Contact with the drive was interrupted, so both axes were told to stop.</source>
        <translation>ドライバとの通信が途切れたため、両軸に停止を指令しました。</translation>
    </message>
    <message>
        <source>Stopped now, to complete an earlier stop.</source>
        <translation>未確認だった停止を、いま実行しました。</translation>
    </message>
    <message>
        <source>The drive left a mode by itself, so both axes were told to stop.</source>
        <translation>ドライバのモードが勝手に解除されたため、両軸に停止を指令しました。</translation>
    </message>
    <message>
        <source>Switch start off first.</source>
        <translation>先にスタートをオフにしてください。</translation>
    </message>
    <message>
        <source>The rig&apos;s limits for this axis differ by direction, and reversing would get round them.</source>
        <translation>この軸のリグ制限は回転方向で異なるため、極性を反転すると制限が効かなくなります。</translation>
    </message>
    <message>
        <source>The axis is in torque mode.</source>
        <translation>この軸はトルクモードです。</translation>
    </message>
    <message>
        <source>The axis is in speed mode.</source>
        <translation>この軸は速度モードです。</translation>
    </message>
    <message>
        <source>The drive has not confirmed the axis&apos;s mode.</source>
        <translation>軸のモードをドライバから確認できていません。</translation>
    </message>
    <message>
        <source>Reverse %1</source>
        <translation>指令極性 %1</translation>
    </message>
    <message>
        <source>Correction %1</source>
        <translation>補正加算 %1</translation>
    </message>
    <message>
        <source>Correction subtracts %1</source>
        <translation>補正極性 %1</translation>
    </message>
    <message>
        <source>Data select %1 %2</source>
        <translation>データ選択 %1 %2</translation>
    </message>
    <message>
        <source>Clear pulses %1</source>
        <translation>積算クリア %1</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>スレーブ</translation>
    </message>
    <message>
        <source>Release the brake</source>
        <translation>ブレーキ解除</translation>
    </message>
    <message>
        <source>Ready %1</source>
        <translation>レディ %1</translation>
    </message>
    <message>
        <source>Busy %1</source>
        <translation>ビジー %1</translation>
    </message>
    <message>
        <source>Brake released</source>
        <translation>ブレーキ解除中</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Error code bit %1</source>
        <translation>エラーコード ビット %1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>出力 %1</translation>
    </message>
    <message>
        <source>Input %1, pin %2</source>
        <translation>入力 %1（ピン %2）</translation>
    </message>
    <message>
        <source>Reset input, pin 20</source>
        <translation>リセット入力（ピン 20）</translation>
    </message>
    <message>
        <source>Current demand %1</source>
        <translation>内部電流指令 %1</translation>
    </message>
    <message>
        <source>Speed of motor %1</source>
        <translation>モータ %1 速度</translation>
    </message>
    <message>
        <source>Travel speed Y</source>
        <translation>進行速度 Y</translation>
    </message>
    <message>
        <source>Turning speed X</source>
        <translation>旋回速度 X</translation>
    </message>
    <message>
        <source>External inputs</source>
        <translation>外部入力</translation>
    </message>
    <message>
        <source>Torque command %1</source>
        <translation>トルク指令 %1</translation>
    </message>
    <message>
        <source>With the brake released and the servo off, the load can fall or roll away.</source>
        <translation>サーボ OFF のままブレーキを解除すると、負荷が落下または逸走するおそれがあります。</translation>
    </message>
    <message>
        <source>Set a broadcast identifier first.</source>
        <translation>先にブロードキャスト ID を設定してください。</translation>
    </message>
    <message>
        <source>An instrument of this rig uses identifier %1. Choose another.</source>
        <translation>ID %1 はこのリグの機器が使用しています。別の ID を選んでください。</translation>
    </message>
    <message>
        <source>It was sent, but without sync pulses nothing can show that it took effect.</source>
        <translation>送信しましたが、同期パルスがないため反映を確認できません。</translation>
    </message>
    <message>
        <source>One group must stay on. To silence the unit, use “Stop sending”.</source>
        <translation>1 グループはオンにしておく必要があります。送信を止めるには「送信停止」を使ってください。</translation>
    </message>
    <message>
        <source>It has been told to stop sending. Use “Start sending”.</source>
        <translation>送信停止を指示済みです。「送信開始」を使ってください。</translation>
    </message>
    <message>
        <source>It answers, but sends no temperatures. Start it, or set its free-run switch (S12) to on.</source>
        <translation>応答はありますが、温度が届きません。送信を開始するか、自走スイッチ（S12）をオンにしてください。</translation>
    </message>
    <message>
        <source>Channel %1 is outside the range of its thermocouple type.</source>
        <translation>チャネル %1 が熱電対タイプの測定範囲外です。</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>範囲外</translation>
    </message>
    <message>
        <source>Outside the type&apos;s range</source>
        <translation>タイプの測定範囲外</translation>
    </message>
    <message>
        <source>Send channels %1–%2</source>
        <translation>チャネル %1–%2 を送信</translation>
    </message>
    <message>
        <source>Broadcast identifier (0 is none)</source>
        <translation>ブロードキャスト ID（0 でなし）</translation>
    </message>
    <message>
        <source>The unit stores this identifier, and nothing else on the bus may use it.</source>
        <translation>この ID はユニットに保存されます。バス上の他の機器では使用できません。</translation>
    </message>
    <message>
        <source>Read the settings again</source>
        <translation>設定を再読み込み</translation>
    </message>
    <message>
        <source>Start sending</source>
        <translation>送信開始</translation>
    </message>
    <message>
        <source>Stop sending</source>
        <translation>送信停止</translation>
    </message>
    <message>
        <source>Start all units</source>
        <translation>全ユニット送信開始</translation>
    </message>
    <message>
        <source>Stop all units sending</source>
        <translation>全ユニット送信停止</translation>
    </message>
    <message>
        <source>Point %1 of the supply&apos;s table is outside the rig&apos;s limit.</source>
        <translation>電源内テーブルのポイント %1 がリグの制限の範囲外です。</translation>
    </message>
    <message>
        <source>It was sent, but chain address %1 did not follow.</source>
        <translation>送信しましたが、アドレス %1 には反映されませんでした。</translation>
    </message>
    <message>
        <source>This would arm no watchdog. Switch each supply on by itself.</source>
        <translation>この操作ではウォッチドッグが有効になりません。1 台ずつオンにしてください。</translation>
    </message>
    <message>
        <source>The chain has supplies of different ratings. Set each by itself.</source>
        <translation>定格の異なる電源が接続されています。1 台ずつ設定してください。</translation>
    </message>
    <message>
        <source>Point %1 reads back differently. Do not run this sequence.</source>
        <translation>ポイント %1 の読み戻し値が一致しません。このシーケンスは実行しないでください。</translation>
    </message>
    <message>
        <source>A chain this long cannot feed so short a watchdog. Make watchdog_s at least %1.</source>
        <translation>この台数ではウォッチドッグの更新が間に合いません。watchdog_s を %1 以上にしてください。</translation>
    </message>
    <message>
        <source>Only one of constant power, internal resistance, a sequence, analog programming and slew control can be on.</source>
        <translation>定電力、内部抵抗、シーケンス、アナログプログラミング、スルーレート制御は同時に使えません。</translation>
    </message>
    <message>
        <source>no fault</source>
        <translation>異常なし</translation>
    </message>
    <message>
        <source>Auto-start</source>
        <translation>自動スタート</translation>
    </message>
    <message>
        <source>Foldback</source>
        <translation>フォールドバック</translation>
    </message>
    <message>
        <source>Foldback in CC</source>
        <translation>CC でフォールドバック</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>ローカル</translation>
    </message>
    <message>
        <source>Under-voltage protection (UVP)</source>
        <translation>低電圧保護（UVP）</translation>
    </message>
    <message>
        <source>Interlock function</source>
        <translation>インターロック機能</translation>
    </message>
    <message>
        <source>Enable function</source>
        <translation>イネーブル機能</translation>
    </message>
    <message>
        <source>External voltage reference</source>
        <translation>外部電圧指令</translation>
    </message>
    <message>
        <source>External current reference</source>
        <translation>外部電流指令</translation>
    </message>
    <message>
        <source>Constant power</source>
        <translation>定電力</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>ウォッチドッグ</translation>
    </message>
    <message>
        <source>Watchdog time</source>
        <translation>ウォッチドッグ時間</translation>
    </message>
    <message>
        <source>UVP delay</source>
        <translation>UVP 遅延</translation>
    </message>
    <message>
        <source>Foldback delay</source>
        <translation>フォールドバック遅延</translation>
    </message>
    <message>
        <source>Enable polarity</source>
        <translation>イネーブル極性</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反転</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>The output will come back on by itself after a power cut or a fault.</source>
        <translation>停電や異常からの復帰後、出力が自動的にオンになります。</translation>
    </message>
    <message>
        <source>Slew control</source>
        <translation>スルーレート制御</translation>
    </message>
    <message>
        <source>Voltage slew, up</source>
        <translation>電圧上昇レート</translation>
    </message>
    <message>
        <source>Voltage slew, down</source>
        <translation>電圧下降レート</translation>
    </message>
    <message>
        <source>Current slew, up</source>
        <translation>電流上昇レート</translation>
    </message>
    <message>
        <source>Current slew, down</source>
        <translation>電流下降レート</translation>
    </message>
    <message>
        <source>Internal resistance</source>
        <translation>内部抵抗</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>抵抗値</translation>
    </message>
    <message>
        <source>Digital</source>
        <translation>デジタル</translation>
    </message>
    <message>
        <source>Resistor</source>
        <translation>抵抗</translation>
    </message>
    <message>
        <source>Voltage is programmed by</source>
        <translation>電圧の設定方法</translation>
    </message>
    <message>
        <source>Current is programmed by</source>
        <translation>電流の設定方法</translation>
    </message>
    <message>
        <source>Analog range</source>
        <translation>アナログレンジ</translation>
    </message>
    <message>
        <source>External current limit</source>
        <translation>外部電流制限</translation>
    </message>
    <message>
        <source>Sensing</source>
        <translation>センシング</translation>
    </message>
    <message>
        <source>Remote</source>
        <translation>リモート</translation>
    </message>
    <message>
        <source>Preload</source>
        <translation>プリロード</translation>
    </message>
    <message>
        <source>Voltage sequence</source>
        <translation>電圧シーケンス</translation>
    </message>
    <message>
        <source>Current sequence</source>
        <translation>電流シーケンス</translation>
    </message>
    <message>
        <source>LIST voltages</source>
        <translation>LIST 電圧</translation>
    </message>
    <message>
        <source>LIST currents</source>
        <translation>LIST 電流</translation>
    </message>
    <message>
        <source>LIST dwell times</source>
        <translation>LIST 保持時間</translation>
    </message>
    <message>
        <source>WAVE voltages</source>
        <translation>WAVE 電圧</translation>
    </message>
    <message>
        <source>WAVE currents</source>
        <translation>WAVE 電流</translation>
    </message>
    <message>
        <source>WAVE ramp times</source>
        <translation>WAVE 遷移時間</translation>
    </message>
    <message>
        <source>Number of points</source>
        <translation>ポイント数</translation>
    </message>
    <message>
        <source>Repeats (0 is endless)</source>
        <translation>繰り返し回数（0 で無限）</translation>
    </message>
    <message>
        <source>A trigger runs</source>
        <translation>トリガごとの実行</translation>
    </message>
    <message>
        <source>One step</source>
        <translation>1 ステップ</translation>
    </message>
    <message>
        <source>All steps</source>
        <translation>全ステップ</translation>
    </message>
    <message>
        <source>Store the sequence in</source>
        <translation>シーケンスの保存先</translation>
    </message>
    <message>
        <source>Load a sequence from</source>
        <translation>シーケンスの呼び出し元</translation>
    </message>
    <message>
        <source>Trigger source</source>
        <translation>トリガソース</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>バス</translation>
    </message>
    <message>
        <source>External</source>
        <translation>外部</translation>
    </message>
    <message>
        <source>Trigger delay</source>
        <translation>トリガ遅延</translation>
    </message>
    <message>
        <source>Trigger output</source>
        <translation>トリガ出力</translation>
    </message>
    <message>
        <source>Re-arm after each run</source>
        <translation>実行後に再びトリガ待ち</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>トリガ待ち</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>トリガ</translation>
    </message>
    <message>
        <source>Trigger without delay</source>
        <translation>即時トリガ</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>All outputs</source>
        <translation>全台の出力</translation>
    </message>
    <message>
        <source>This switches on every supply of the chain.</source>
        <translation>マルチドロップ接続のすべての電源がオンになります。</translation>
    </message>
    <message>
        <source>All voltage setpoints</source>
        <translation>全台の電圧設定値</translation>
    </message>
    <message>
        <source>All current setpoints</source>
        <translation>全台の電流設定値</translation>
    </message>
    <message>
        <source>Save all in</source>
        <translation>全台の設定を保存</translation>
    </message>
    <message>
        <source>Recall all from</source>
        <translation>全台の設定を呼び出し</translation>
    </message>
    <message>
        <source>This replaces the settings of every supply of the chain, whatever the rig&apos;s limits.</source>
        <translation>リグの制限にかかわらず、マルチドロップ接続のすべての電源の設定が置き換わります。</translation>
    </message>
    <message>
        <source>Reset all</source>
        <translation>全台リセット</translation>
    </message>
    <message>
        <source>This switches off every supply of the chain and resets its settings.</source>
        <translation>マルチドロップ接続のすべての電源がオフになり、設定がリセットされます。</translation>
    </message>
    <message>
        <source>Couple all supplies</source>
        <translation>全台を連動</translation>
    </message>
    <message>
        <source>Selected address</source>
        <translation>選択中のアドレス</translation>
    </message>
    <message>
        <source>Acknowledge the parallel set-up</source>
        <translation>並列構成を承認</translation>
    </message>
    <message>
        <source>Parallel system</source>
        <translation>並列システム</translation>
    </message>
    <message>
        <source>Operating state</source>
        <translation>動作状態</translation>
    </message>
    <message>
        <source>Status byte</source>
        <translation>ステータスバイト</translation>
    </message>
    <message>
        <source>Error queue</source>
        <translation>エラーキュー</translation>
    </message>
    <message>
        <source>Fault events</source>
        <translation>異常イベント</translation>
    </message>
    <message>
        <source>Message available</source>
        <translation>メッセージあり</translation>
    </message>
    <message>
        <source>Standard events</source>
        <translation>標準イベント</translation>
    </message>
    <message>
        <source>Service request</source>
        <translation>サービスリクエスト</translation>
    </message>
    <message>
        <source>Operating events</source>
        <translation>動作イベント</translation>
    </message>
    <message>
        <source>Operation complete</source>
        <translation>操作完了</translation>
    </message>
    <message>
        <source>Query error</source>
        <translation>クエリエラー</translation>
    </message>
    <message>
        <source>Device error</source>
        <translation>デバイスエラー</translation>
    </message>
    <message>
        <source>Execution error</source>
        <translation>実行エラー</translation>
    </message>
    <message>
        <source>Command error</source>
        <translation>コマンドエラー</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>電源投入</translation>
    </message>
    <message>
        <source>Start queueing errors</source>
        <translation>エラーの蓄積を開始</translation>
    </message>
    <message>
        <source>Clear events and errors</source>
        <translation>イベントとエラーを消去</translation>
    </message>
    <message>
        <source>Standard event mask</source>
        <translation>標準イベントマスク</translation>
    </message>
    <message>
        <source>Service request mask</source>
        <translation>サービスリクエストマスク</translation>
    </message>
    <message>
        <source>Fault event mask</source>
        <translation>異常イベントマスク</translation>
    </message>
    <message>
        <source>Operating event mask</source>
        <translation>動作イベントマスク</translation>
    </message>
    <message>
        <source>Clear masks at power-on</source>
        <translation>電源投入時にマスクを消去</translation>
    </message>
    <message>
        <source>Mark completion</source>
        <translation>操作完了を通知</translation>
    </message>
    <message>
        <source>Wait to continue</source>
        <translation>完了まで待機</translation>
    </message>
    <message>
        <source>Self-test</source>
        <translation>セルフテスト</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Save settings in</source>
        <translation>設定の保存先</translation>
    </message>
    <message>
        <source>Recall settings from</source>
        <translation>設定の呼び出し元</translation>
    </message>
    <message>
        <source>This replaces the supply&apos;s settings, whatever the rig&apos;s limits.</source>
        <translation>リグの制限にかかわらず、電源の設定が置き換わります。</translation>
    </message>
    <message>
        <source>Reset settings</source>
        <translation>設定をリセット</translation>
    </message>
    <message>
        <source>This switches the output off and resets the supply&apos;s settings.</source>
        <translation>出力がオフになり、電源の設定がリセットされます。</translation>
    </message>
    <message>
        <source>Identify by flashing</source>
        <translation>表示を点滅させて識別</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Display test</source>
        <translation>表示テスト</translation>
    </message>
    <message>
        <source>Programmable signal %1</source>
        <translation>プログラマブル信号 %1</translation>
    </message>
    <message>
        <source>PS-OK delay</source>
        <translation>PS-OK 遅延</translation>
    </message>
    <message>
        <source>Operated from</source>
        <translation>操作元</translation>
    </message>
    <message>
        <source>Lockout</source>
        <translation>ロックアウト</translation>
    </message>
    <message>
        <source>Chain address</source>
        <translation>マルチドロップアドレス</translation>
    </message>
    <message>
        <source>On a chain, the supply will be out of reach until the rig file has the new address.</source>
        <translation>マルチドロップ接続では、リグファイルに新しいアドレスを書くまでこの電源と通信できなくなります。</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>インターフェース</translation>
    </message>
    <message>
        <source>On another interface the supply is out of Rigdeck&apos;s reach, Stop All included.</source>
        <translation>他のインターフェースに切り替えると、全停止を含め Rigdeck から操作できなくなります。</translation>
    </message>
    <message>
        <source>Factory reset, to interface</source>
        <translation>工場出荷状態に戻す（インターフェース）</translation>
    </message>
    <message>
        <source>This erases every setting, and the supply may be out of reach afterwards.</source>
        <translation>すべての設定が消去され、電源と通信できなくなることがあります。</translation>
    </message>
    <message>
        <source>Firmware details</source>
        <translation>ファームウェア詳細</translation>
    </message>
    <message>
        <source>Calibration date</source>
        <translation>校正日</translation>
    </message>
    <message>
        <source>Option code (2 is Modbus)</source>
        <translation>オプションコード（2 は Modbus）</translation>
    </message>
    <message>
        <source>Chain baud rate</source>
        <translation>マルチドロップの通信速度</translation>
    </message>
    <message>
        <source>Front panel lock</source>
        <translation>フロントパネルロック</translation>
    </message>
    <message>
        <source>Hours on mains</source>
        <translation>通電時間</translation>
    </message>
    <message>
        <source>Ambient temperature</source>
        <translation>周囲温度</translation>
    </message>
    <message>
        <source>No error.</source>
        <translation>エラーはありません。</translation>
    </message>
    <message>
        <source>Check that chain address %1 is switched on and set to RS-485, 115200 baud and SCPI, and that no other program uses the chain.</source>
        <translation>アドレス %1 の電源が入っていて RS-485、115200 bps、SCPI に設定されていること、他のプログラムが使用していないことを確認してください。</translation>
    </message>
    <message>
        <source>switched off at the panel</source>
        <translation>パネルで出力オフ</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>確定</translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation>ポイント %1: %2</translation>
    </message>
    <message>
        <source>This item cannot be read on request.</source>
        <translation>この項目は個別には読み取れません。</translation>
    </message>
    <message>
        <source>A list has 1 to %1 values.</source>
        <translation>リストの値は 1～%1 個です。</translation>
    </message>
    <message>
        <source>This takes a whole number.</source>
        <translation>整数を入力してください。</translation>
    </message>
    <message>
        <source>“%1” is at %2, outside the rig&apos;s limit of %3. Change it first.</source>
        <translation>「%1」が %2 で、リグの制限 %3 の範囲外です。先に変更してください。</translation>
    </message>
    <message>
        <source>Hold is on: new setpoints and limits wait until it is switched off.</source>
        <translation>ホールド中です。解除するまで新しい設定値と制限値は反映されません。</translation>
    </message>
    <message>
        <source>Returned to its own panel. To come back, choose CAN at the unit and use “Select CAN again”.</source>
        <translation>本体パネル操作に戻しました。再開するには本体で CAN を選び、「CAN を再選択」を使ってください。</translation>
    </message>
    <message>
        <source>The PBW does not know this function.</source>
        <translation>この PBW はこの機能に対応していません。</translation>
    </message>
    <message>
        <source>Low-voltage regeneration</source>
        <translation>低電圧回生</translation>
    </message>
    <message>
        <source>Wait before running</source>
        <translation>運転待機時間</translation>
    </message>
    <message>
        <source>AC power</source>
        <translation>AC 電力</translation>
    </message>
    <message>
        <source>Charge sourced</source>
        <translation>力行電荷量</translation>
    </message>
    <message>
        <source>Charge sunk</source>
        <translation>回生電荷量</translation>
    </message>
    <message>
        <source>Energy sourced</source>
        <translation>力行電力量</translation>
    </message>
    <message>
        <source>Energy sunk</source>
        <translation>回生電力量</translation>
    </message>
    <message>
        <source>Hold, to apply together</source>
        <translation>ホールド（一括反映）</translation>
    </message>
    <message>
        <source>Bleeder</source>
        <translation>ブリーダ</translation>
    </message>
    <message>
        <source>Bleeder threshold</source>
        <translation>ブリーダしきい値</translation>
    </message>
    <message>
        <source>Bleeder time-out</source>
        <translation>ブリーダタイムアウト</translation>
    </message>
    <message>
        <source>Bleeder current</source>
        <translation>ブリーダ電流</translation>
    </message>
    <message>
        <source>CAN time-out</source>
        <translation>CAN タイムアウト</translation>
    </message>
    <message>
        <source>Time-out after</source>
        <translation>タイムアウト時間</translation>
    </message>
    <message>
        <source>Periodic reporting</source>
        <translation>定期送信</translation>
    </message>
    <message>
        <source>Reporting period</source>
        <translation>送信周期</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>単独</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>マスタ</translation>
    </message>
    <message>
        <source>The role must match the wiring, and a slave can no longer be reached over CAN.</source>
        <translation>役割は配線と一致している必要があります。スレーブにすると CAN で通信できなくなります。</translation>
    </message>
    <message>
        <source>Units in series</source>
        <translation>直列台数</translation>
    </message>
    <message>
        <source>Units in parallel</source>
        <translation>並列台数</translation>
    </message>
    <message>
        <source>Console lock</source>
        <translation>コンソールロック</translation>
    </message>
    <message>
        <source>Emergency stop (latches)</source>
        <translation>非常停止（保持）</translation>
    </message>
    <message>
        <source>Return to local</source>
        <translation>ローカルに戻す</translation>
    </message>
    <message>
        <source>This stops the output, and coming back may need a person at the unit.</source>
        <translation>出力が停止します。再開には本体での操作が必要になることがあります。</translation>
    </message>
    <message>
        <source>Select CAN again</source>
        <translation>CAN を再選択</translation>
    </message>
    <message>
        <source>Test the link</source>
        <translation>通信テスト</translation>
    </message>
    <message>
        <source>Reset Ah and Wh</source>
        <translation>Ah と Wh をリセット</translation>
    </message>
    <message>
        <source>Controller version</source>
        <translation>コントローラバージョン</translation>
    </message>
    <message>
        <source>FPGA version</source>
        <translation>FPGA バージョン</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>ハードウェアバージョン</translation>
    </message>
    <message>
        <source>Protocol version</source>
        <translation>プロトコルバージョン</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP アドレス</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>サブネットマスク</translation>
    </message>
    <message>
        <source>Default gateway</source>
        <translation>デフォルトゲートウェイ</translation>
    </message>
    <message>
        <source>Licensed options</source>
        <translation>オプションライセンス</translation>
    </message>
    <message>
        <source>Series operation</source>
        <translation>直列運転</translation>
    </message>
    <message>
        <source>Series and parallel set-up</source>
        <translation>直並列の初期化</translation>
    </message>
    <message>
        <source>not begun</source>
        <translation>未開始</translation>
    </message>
    <message>
        <source>under way</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Operates as</source>
        <translation>動作種別</translation>
    </message>
    <message>
        <source>supply</source>
        <translation>電源</translation>
    </message>
    <message>
        <source>electronic load</source>
        <translation>電子負荷</translation>
    </message>
    <message>
        <source>Communication errors</source>
        <translation>通信エラー</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>内部</translation>
    </message>
    <message>
        <source>Stop the output to change this.</source>
        <translation>停止中のみ変更できます。</translation>
    </message>
    <message>
        <source>A hold works only while running.</source>
        <translation>ホールドは運転中のみ有効です。</translation>
    </message>
    <message>
        <source>The unit cannot be asked for its other bleeder values. Give them as “bleeder” in the rig file.</source>
        <translation>ブリーダの他の値は本体から読み取れません。リグファイルの「bleeder」に記入してください。</translation>
    </message>
    <message>
        <source>A single unit has no others. Make it the master first.</source>
        <translation>単独では台数を変更できません。先にマスタにしてください。</translation>
    </message>
    <message>
        <source>With two in series, at most 10 can be in parallel.</source>
        <translation>2 台直列では、並列は 10 台までです。</translation>
    </message>
    <message>
        <source>The output stopped, so the held values were discarded.</source>
        <translation>出力が停止したため、ホールド中の値は破棄されました。</translation>
    </message>
    <message>
        <source>This would force the output outside the rig&apos;s limit of %1.</source>
        <translation>出力がリグの制限 %1 の範囲外になります。</translation>
    </message>
    <message>
        <source>This value, or one that shares its frame, is not a usable number.</source>
        <translation>この値、または同じフレームの値が有効な数値ではありません。</translation>
    </message>
    <message>
        <source>The hold was begun earlier or elsewhere. Switch it off first.</source>
        <translation>以前に、または他から開始されたホールドです。先に解除してください。</translation>
    </message>
    <message>
        <source>A time-out under 50 ms cannot be fed at the unit&apos;s pace, and would stop it at once.</source>
        <translation>50 ms 未満のタイムアウトは更新が間に合わず、すぐに停止してしまいます。</translation>
    </message>
    <message>
        <source>The other bleeder values were sent as the rig file has them. Keep it up to date.</source>
        <translation>ブリーダの他の値はリグファイルのとおりに送信しました。リグファイルも更新してください。</translation>
    </message>
    <message>
        <source>%1 is held until the release.</source>
        <translation>%1 は解除までホールドされます。</translation>
    </message>
    <message>
        <source>Released, but not applied: %1.</source>
        <translation>解除しましたが、反映されていません: %1。</translation>
    </message>
    <message>
        <source>Its rated-input code %1 is not in the manual, so its readings cannot be scaled.</source>
        <translation>定格入力コード %1 は取扱説明書にないため、計測値を換算できません。</translation>
    </message>
    <message>
        <source>Voltage unbalance</source>
        <translation>電圧不平衡率</translation>
    </message>
    <message>
        <source>VT code</source>
        <translation>VT コード</translation>
    </message>
    <message>
        <source>Rated input</source>
        <translation>定格入力</translation>
    </message>
    <message>
        <source>Reset voltages only</source>
        <translation>電圧のみリセット</translation>
    </message>
    <message>
        <source>Reset frequency only</source>
        <translation>周波数のみリセット</translation>
    </message>
    <message>
        <source>Reset zero-phase only</source>
        <translation>零相電圧のみリセット</translation>
    </message>
    <message>
        <source>Reset all relays on the line</source>
        <translation>回線上の全台をリセット</translation>
    </message>
    <message>
        <source>This writes to register 40301 of every device on the line, whatever its make.</source>
        <translation>メーカーを問わず、回線上のすべての機器のレジスタ 40301 に書き込みます。</translation>
    </message>
    <message>
        <source>Alarm %1 watches</source>
        <translation>警報 %1 の要素</translation>
    </message>
    <message>
        <source>Alarm %1 recovers</source>
        <translation>警報 %1 の復帰</translation>
    </message>
    <message>
        <source>automatically</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>Upper voltage threshold</source>
        <translation>電圧上限値</translation>
    </message>
    <message>
        <source>Lower voltage threshold</source>
        <translation>電圧下限値</translation>
    </message>
    <message>
        <source>Zero-phase threshold</source>
        <translation>零相電圧上限値</translation>
    </message>
    <message>
        <source>Zero-phase scale shows 1/√3</source>
        <translation>零相電圧を 1/√3 で表示</translation>
    </message>
    <message>
        <source>Line voltage delay</source>
        <translation>線間電圧の遅延時間</translation>
    </message>
    <message>
        <source>Response time</source>
        <translation>応答時間</translation>
    </message>
    <message>
        <source>%1 in use</source>
        <translation>%1 の使用</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>読み取り</translation>
    </message>
    <message>
        <source>Read only on request, because reading can clear or change it.</source>
        <translation>読み取ると消去または変化するため、要求したときだけ読み取ります。</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>完了しました。</translation>
    </message>
    <message>
        <source>The instrument cannot be asked for this.</source>
        <translation>この値は機器から読み取れません。</translation>
    </message>
    <message>
        <source>Both axes</source>
        <translation>両軸</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>計測値</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>I/O</source>
        <translation>I/O</translation>
    </message>
    <message>
        <source>Thermocouple types, stored in the unit</source>
        <translation>熱電対タイプ（ユニットに保存）</translation>
    </message>
    <message>
        <source>Output, stored in the unit</source>
        <translation>出力（ユニットに保存）</translation>
    </message>
    <message>
        <source>Start and stop</source>
        <translation>開始と停止</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>タイプ</translation>
    </message>
    <message>
        <source>Protections</source>
        <translation>保護</translation>
    </message>
    <message>
        <source>Rear inputs and outputs</source>
        <translation>背面入出力</translation>
    </message>
    <message>
        <source>Analog programming</source>
        <translation>アナログプログラミング</translation>
    </message>
    <message>
        <source>Running it</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>Every supply of the chain</source>
        <translation>マルチドロップ接続の全台</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>通信</translation>
    </message>
    <message>
        <source>Status registers</source>
        <translation>ステータスレジスタ</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation>フロントパネル</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>機器情報</translation>
    </message>
    <message>
        <source>Regulation</source>
        <translation>出力制御</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>シーケンス</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>マルチドロップ</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>ステータス</translation>
    </message>
    <message>
        <source>System</source>
        <translation>システム</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>電源へ転送</translation>
    </message>
    <message>
        <source>Read from the supply</source>
        <translation>電源から読み取り</translation>
    </message>
    <message>
        <source>Voltage steps (LIST)</source>
        <translation>電圧ステップ（LIST）</translation>
    </message>
    <message>
        <source>Voltage ramps (WAVE)</source>
        <translation>電圧ランプ（WAVE）</translation>
    </message>
    <message>
        <source>Current steps (LIST)</source>
        <translation>電流ステップ（LIST）</translation>
    </message>
    <message>
        <source>Current ramps (WAVE)</source>
        <translation>電流ランプ（WAVE）</translation>
    </message>
    <message>
        <source>%1 points, %2 s. Not uploaded yet.</source>
        <translation>%1 ポイント、%2 秒。未転送です。</translation>
    </message>
    <message>
        <source>Uploaded and read back. Arm, then trigger.</source>
        <translation>転送し、読み戻して確認しました。「トリガ待ち」の後に「トリガ」を押してください。</translation>
    </message>
    <message>
        <source>Read from the supply.</source>
        <translation>電源から読み取りました。</translation>
    </message>
    <message>
        <source>Type the points, paste two columns from a spreadsheet, or read them from the supply.</source>
        <translation>ポイントを入力するか、表計算ソフトから 2 列を貼り付けるか、電源から読み取ってください。</translation>
    </message>
    <message>
        <source>That does not fit from this cell. The table has two columns and 100 rows; nothing was pasted.</source>
        <translation>このセルからは収まりません。表は 2 列 100 行です。貼り付けは行っていません。</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>制限値</translation>
    </message>
    <message>
        <source>Series and parallel</source>
        <translation>直並列</translation>
    </message>
    <message>
        <source>Slew and output</source>
        <translation>変化速度と出力</translation>
    </message>
    <message>
        <source>About</source>
        <translation>機器情報</translation>
    </message>
    <message>
        <source>Settings, changed at the relay&apos;s own front</source>
        <translation>設定（変更は本体前面で行います）</translation>
    </message>
    <message>
        <source>Min and max, and the link</source>
        <translation>最大最小と通信</translation>
    </message>
    <message>
        <source>Held by the relay since the last reset</source>
        <translation>前回のリセット以降の保持値</translation>
    </message>
    <message>
        <source>Min and max</source>
        <translation>最大最小</translation>
    </message>
    <message>
        <source>Agree to writes that would otherwise be queried, such as a factory reset</source>
        <translation>工場出荷状態への初期化など、確認が必要な書き込みに同意します</translation>
    </message>
    <message>
        <source>%1 Add --yes to go ahead.</source>
        <translation>%1 実行するには --yes を付けてください。</translation>
    </message>
    <message>
        <source>Go ahead</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>The axis is jogging.</source>
        <translation>この軸はジョグ運転中です。</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>プロトコル</translation>
    </message>
    <message>
        <source>Ask the maker which one your drive&apos;s firmware has. The two share their identifiers, and the wrong one can start a motor.</source>
        <translation>どちらのファームウェアかはメーカーに確認してください。ID は共通のため、誤るとモータが動き出すおそれがあります。</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Host address</source>
        <translation>ホストアドレス</translation>
    </message>
    <message>
        <source>Broadcast group</source>
        <translation>グループ番号</translation>
    </message>
    <message>
        <source>Data set on taking control</source>
        <translation>制御開始時のデータ選択</translation>
    </message>
    <message>
        <source>Jog speed [min⁻¹]</source>
        <translation>ジョグ速度 [min⁻¹]</translation>
    </message>
    <message>
        <source>Command period [ms]</source>
        <translation>指令周期 [ms]</translation>
    </message>
    <message>
        <source>Broadcasts</source>
        <translation>ブロードキャスト</translation>
    </message>
    <message>
        <source>Never request</source>
        <translation>要求しない</translation>
    </message>
    <message>
        <source>Monitor data</source>
        <translation>モニタデータ</translation>
    </message>
    <message>
        <source>Floating point</source>
        <translation>浮動小数点</translation>
    </message>
    <message>
        <source>Integer</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>Jog %1</source>
        <translation>ジョグ %1</translation>
    </message>
    <message>
        <source>The window stopped responding, so the jog was ended.</source>
        <translation>ウィンドウが応答しなくなったため、ジョグを終了しました。</translation>
    </message>
    <message>
        <source>A jog moves only while its button is held.</source>
        <translation>ジョグはボタンを押している間だけ動作します。</translation>
    </message>
    <message>
        <source>The jog has ended.</source>
        <translation>ジョグを終了しました。</translation>
    </message>
    <message>
        <source>Base identifier</source>
        <translation>ベース ID</translation>
    </message>
    <message>
        <source>In decimal, as the DIP switches give it.</source>
        <translation>DIP スイッチの設定どおり、10 進数で入力します。</translation>
    </message>
    <message>
        <source>29-bit identifiers</source>
        <translation>29 ビット ID</translation>
    </message>
    <message>
        <source>Only on a multi-drop chain, and then for every supply of it.</source>
        <translation>マルチドロップ接続のときだけ、すべての電源に指定します。</translation>
    </message>
    <message>
        <source>Modbus unit</source>
        <translation>Modbus ユニット ID</translation>
    </message>
    <message>
        <source>Leave the ratings empty, unless the model&apos;s name does not give them.</source>
        <translation>形名から定格がわからない場合を除き、定格は空欄にします。</translation>
    </message>
    <message>
        <source>Adapter driver</source>
        <translation>アダプタのドライバ</translation>
    </message>
    <message>
        <source>Bit rate [bit/s]</source>
        <translation>通信速度 [bit/s]</translation>
    </message>
    <message>
        <source>Rigdeck checks a SocketCAN interface&apos;s rate, and never changes it.</source>
        <translation>SocketCAN の通信速度は確認するだけで、変更はしません。</translation>
    </message>
    <message>
        <source>IP address or host name</source>
        <translation>IP アドレスまたはホスト名</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>TCP ポート</translation>
    </message>
    <message>
        <source>Time-out [ms]</source>
        <translation>タイムアウト [ms]</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>パリティ</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶数</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇数</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>ストップビット</translation>
    </message>
    <message>
        <source>Pause before a request [ms]</source>
        <translation>要求前の待ち時間 [ms]</translation>
    </message>
    <message>
        <source>Polling period [ms]</source>
        <translation>ポーリング周期 [ms]</translation>
    </message>
    <message>
        <source>Watchdog [s]</source>
        <translation>ウォッチドッグ [s]</translation>
    </message>
    <message>
        <source>The output stops this long after Rigdeck falls silent. Leave it empty for none.</source>
        <translation>Rigdeck からの通信がこの時間途絶えると出力が停止します。空欄なら使用しません。</translation>
    </message>
    <message>
        <source>The start of the unit&apos;s CAN ID range. CAN must be its selected interface.</source>
        <translation>本体の CAN ID 範囲の先頭です。本体でインターフェースに CAN を選んでください。</translation>
    </message>
    <message>
        <source>Needed only to change the bleeder. Copy all three from the unit&apos;s screen.</source>
        <translation>ブリーダを変更するときだけ必要です。3 つとも本体の画面から転記してください。</translation>
    </message>
    <message>
        <source>Error report from series unit</source>
        <translation>エラー通知の直列 ID</translation>
    </message>
    <message>
        <source>Error report from parallel unit</source>
        <translation>エラー通知の並列 ID</translation>
    </message>
    <message>
        <source>Input type</source>
        <translation>入力方式</translation>
    </message>
    <message>
        <source>Line voltages</source>
        <translation>線間電圧入力</translation>
    </message>
    <message>
        <source>Phase voltages</source>
        <translation>相電圧入力</translation>
    </message>
    <message>
        <source>The relay cannot be asked. Look at its nameplate.</source>
        <translation>通信では判別できません。銘板を確認してください。</translation>
    </message>
    <message>
        <source>forward</source>
        <translation>正転</translation>
    </message>
    <message>
        <source>backward</source>
        <translation>逆転</translation>
    </message>
    <message>
        <source>The rig&apos;s limits forbid this direction.</source>
        <translation>リグの制限により、この方向には回せません。</translation>
    </message>
    <message>
        <source>%1 while held</source>
        <translation>押している間 %1</translation>
    </message>
    <message>
        <source>The drive takes its commands as travel Y and turn X.</source>
        <translation>ドライバは指令を進行 Y・旋回 X として扱います。</translation>
    </message>
    <message>
        <source>The drive takes its commands for motors A and B.</source>
        <translation>ドライバは指令をモータ A・B として扱います。</translation>
    </message>
    <message>
        <source>No error and no warning.</source>
        <translation>異常も警告もありません。</translation>
    </message>
    <message>
        <source>Travel and turn</source>
        <translation>進行と旋回</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>棒グラフ</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Thermocouple type</source>
        <translation>熱電対タイプ</translation>
    </message>
    <message>
        <source>Several channels at once</source>
        <translation>複数チャネルの一括設定</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Select none</source>
        <translation>選択を解除</translation>
    </message>
    <message>
        <source>Select the channels above.</source>
        <translation>上でチャネルを選んでください。</translation>
    </message>
    <message>
        <source>%1 of the %2 selected have this type.</source>
        <translation>選択した %2 チャネルのうち %1 チャネルがこのタイプです。</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>FOLDBACK</source>
        <translation>フォールドバック</translation>
    </message>
    <message>
        <source>%1 is not a Rigdeck log. Choose the folder that holds “recorded.rig”.</source>
        <translation>%1 は Rigdeck のログではありません。「recorded.rig」のあるフォルダを選んでください。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>The rig was edited. From here on it is as in %1.</source>
        <translation>リグが編集されました。以降の構成は %1 のとおりです。</translation>
    </message>
    <message>
        <source>The link opens.</source>
        <translation>リンクを開けました。</translation>
    </message>
    <message>
        <source>%1 answers.</source>
        <translation>%1 が応答しました。</translation>
    </message>
    <message>
        <source>The rig has %1 open with other settings. Disconnect, then test again.</source>
        <translation>%1 は別の設定で使用中です。切断してから、もう一度テストしてください。</translation>
    </message>
    <message>
        <source>“%1” is answering at this address, with the options now in force.</source>
        <translation>このアドレスでは「%1」が現在の設定で応答しています。</translation>
    </message>
    <message>
        <source>Choose the log&apos;s folder</source>
        <translation>ログのフォルダを選択</translation>
    </message>
    <message>
        <source>Remove “%1” from the rig? Stop All will no longer reach it.</source>
        <translation>「%1」をリグから削除しますか？ 全停止の対象からも外れます。</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>削除する</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>ログ</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>情報</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>発生元</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種別</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>すべての種別</translation>
    </message>
    <message>
        <source>Problems only</source>
        <translation>問題のみ</translation>
    </message>
    <message>
        <source>All sources</source>
        <translation>すべての発生元</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>%1 of %2 events</source>
        <translation>%2 件中 %1 件</translation>
    </message>
    <message>
        <source>%1 older ones are no longer listed</source>
        <translation>古い %1 件は一覧から除かれました</translation>
    </message>
    <message>
        <source>Add note</source>
        <translation>メモを追加</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>It goes into the events and the log.</source>
        <translation>イベントとログに残ります。</translation>
    </message>
    <message>
        <source>Nothing is being recorded, so it is kept only until the rig is closed.</source>
        <translation>記録していないため、リグを閉じると消えます。</translation>
    </message>
    <message>
        <source>UNSAVED</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>LOCKED</source>
        <translation>ロック中</translation>
    </message>
    <message>
        <source>Set-up is hidden. Rig → Operator lock brings it back.</source>
        <translation>構成画面は非表示です。「リグ」→「オペレータロック」で解除できます。</translation>
    </message>
    <message>
        <source>Log: %1</source>
        <translation>ログ: %1</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>ログを読み込んでいます…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>New rig</source>
        <translation>新しいリグ</translation>
    </message>
    <message>
        <source>Recent rigs</source>
        <translation>最近使ったリグ</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Close the rig</source>
        <translation>リグを閉じる</translation>
    </message>
    <message>
        <source>Open a log…</source>
        <translation>ログを開く…</translation>
    </message>
    <message>
        <source>Add instrument…</source>
        <translation>機器を追加…</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>構成</translation>
    </message>
    <message>
        <source>Operator lock</source>
        <translation>オペレータロック</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>テーマ</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>This rig has no instruments yet</source>
        <translation>このリグにはまだ機器がありません</translation>
    </message>
    <message>
        <source>Save the rig</source>
        <translation>リグを保存</translation>
    </message>
    <message>
        <source>“%1” has unsaved changes.</source>
        <translation>「%1」には保存していない変更があります。</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>変更を破棄</translation>
    </message>
    <message>
        <source>%1 was changed by another program since it was opened.</source>
        <translation>%1 は開いた後に他のプログラムで変更されています。</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 はすでに存在します。</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>上書きする</translation>
    </message>
    <message>
        <source>Save it elsewhere; nothing is lost yet.</source>
        <translation>別の場所に保存してください。変更はまだ失われていません。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>%1 に保存しました。</translation>
    </message>
    <message>
        <source>Noted at %1: %2</source>
        <translation>%1 のメモ: %2</translation>
    </message>
    <message>
        <source>Open in its own window</source>
        <translation>別のウィンドウで開く</translation>
    </message>
    <message>
        <source>“%1” is in its own window</source>
        <translation>「%1」は別のウィンドウに表示中です</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>前面に表示</translation>
    </message>
    <message>
        <source>Put it back</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Test connection</source>
        <translation>接続テスト</translation>
    </message>
    <message>
        <source>Complete the marked fields first.</source>
        <translation>先に印の付いた項目を入力してください。</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>テスト中…</translation>
    </message>
    <message>
        <source>This rig is marked as simulated. Clear that in Set-up before linking it to real instruments.</source>
        <translation>このリグにはシミュレーションの印が付いています。実機につなぐ前に「構成」で外してください。</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>Choose or type</source>
        <translation>選択または入力</translation>
    </message>
    <message>
        <source>Needed.</source>
        <translation>必須です。</translation>
    </message>
    <message>
        <source>Add an instrument</source>
        <translation>機器の追加</translation>
    </message>
    <message>
        <source>Edit the instrument</source>
        <translation>機器の編集</translation>
    </message>
    <message>
        <source>Choose the link that it is connected to.</source>
        <translation>機器がつながっているリンクを選んでください。</translation>
    </message>
    <message>
        <source>It needs a link: the adapter or network address that reaches it. Press “New link…”.</source>
        <translation>機器につながるアダプタやネットワークアドレスが必要です。「新しいリンク…」を押してください。</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>For another model, add a new instrument.</source>
        <translation>別の機種は新しい機器として追加します。</translation>
    </message>
    <message>
        <source>New link…</source>
        <translation>新しいリンク…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>For logs and commands, such as “battery”.</source>
        <translation>ログとコマンドで使います（例: battery）。</translation>
    </message>
    <message>
        <source>Any text. Without it the window shows the name.</source>
        <translation>任意の文字列です。空欄なら名前を表示します。</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Rig limits</source>
        <translation>リグの制限</translation>
    </message>
    <message>
        <source>A label changes what the window shows. Logs and commands keep the item&apos;s name.</source>
        <translation>ラベルは画面の表示だけを変えます。ログとコマンドでは項目名のままです。</translation>
    </message>
    <message>
        <source>This instrument has no setpoints to limit.</source>
        <translation>この機器には制限できる設定値がありません。</translation>
    </message>
    <message>
        <source>Rigdeck refuses a value outside these limits. They are not sent to the instrument.</source>
        <translation>この範囲外の値は Rigdeck が拒否します。制限は機器には送信されません。</translation>
    </message>
    <message>
        <source>lowest</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>highest</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Give both the lowest and the highest value, or neither.</source>
        <translation>下限と上限は、両方入力するか両方空欄にしてください。</translation>
    </message>
    <message>
        <source>The lowest value is above the highest.</source>
        <translation>下限が上限を超えています。</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>リンクの追加</translation>
    </message>
    <message>
        <source>Edit the link</source>
        <translation>リンクの編集</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Mark as simulated</source>
        <translation>シミュレーションとして表示</translation>
    </message>
    <message>
        <source>Not saved in a file yet</source>
        <translation>まだファイルに保存していません</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>リンクを追加…</translation>
    </message>
    <message>
        <source>no instrument uses it</source>
        <translation>使用する機器なし</translation>
    </message>
    <message>
        <source>Move or remove its instruments first.</source>
        <translation>先にこのリンクの機器を移動または削除してください。</translation>
    </message>
    <message>
        <source>A link is a CAN adapter, a serial port or a network address.</source>
        <translation>リンクとは、CAN アダプタ、シリアルポート、またはネットワークアドレスのことです。</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>Five simulated instruments. Nothing real is touched.</source>
        <translation>5 台の模擬機器で動作します。実機には接続しません。</translation>
    </message>
    <message>
        <source>Add your own instruments, one at a time.</source>
        <translation>お使いの機器を 1 台ずつ追加します。</translation>
    </message>
    <message>
        <source>Connecting changes no output and no setpoint.</source>
        <translation>接続しても出力や設定値は変わりません。</translation>
    </message>
    <message>
        <source>The rigs that you open or save will be listed here.</source>
        <translation>開いたリグや保存したリグがここに表示されます。</translation>
    </message>
    <message>
        <source>Run a test rig from one window</source>
        <translation>試験装置をひとつのウィンドウで</translation>
    </message>
    <message>
        <source>Still on: %1. Stop it first, since this change disconnects it.</source>
        <translation>運転中: %1。この変更で切断されるため、先に停止してください。</translation>
    </message>
    <message>
        <source>Request if missing</source>
        <translation>未受信なら要求</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>積算電流量</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>積算電力量</translation>
    </message>
    <message>
        <source>The test was ended, because the rig is connecting.</source>
        <translation>リグが接続を始めたため、テストを終了しました。</translation>
    </message>
    <message>
        <source>This test would disturb “%1”. Disconnect, then test again.</source>
        <translation>このテストは「%1」の通信を妨げます。切断してから、もう一度テストしてください。</translation>
    </message>
    <message>
        <source>Like connecting, the test changes no output and no setpoint.</source>
        <translation>通常の接続と同じく、テストで出力や設定値が変わることはありません。</translation>
    </message>
    <message>
        <source>%1 was running when last heard, and may still be.</source>
        <translation>%1 は最後の応答時に運転中でした。今も運転中のおそれがあります。</translation>
    </message>
    <message>
        <source>Other instruments&apos; frames may keep its time-out from expiring. To check, unplug this computer&apos;s CAN cable once: the output should stop.</source>
        <translation>他の機器のフレームでタイムアウトが働かないおそれがあります。この PC の CAN ケーブルを一度抜き、出力が停止することを確認してください。</translation>
    </message>
    <message>
        <source>Operator lock on: set-up is hidden. The front panels and Stop All work as before.</source>
        <translation>オペレータロック中です。構成は非表示になります。フロントパネルと全停止はそのまま使えます。</translation>
    </message>
    <message>
        <source>Operator lock off.</source>
        <translation>オペレータロックを解除しました。</translation>
    </message>
    <message>
        <source>You will need each instrument&apos;s address, and its adapter or IP address.</source>
        <translation>各機器のアドレスと、アダプタまたは IP アドレスを用意してください。</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Set-up changed: %1.</source>
        <translation>構成を変更しました: %1。</translation>
    </message>
    <message>
        <source>Already outside the rig&apos;s limit, and left as it is: %1.</source>
        <translation>すでにリグの制限の範囲外ですが、値は変更していません: %1。</translation>
    </message>
    <message>
        <source>A name is up to 48 letters, digits and “_”, starting with a letter.</source>
        <translation>名前は文字で始まる 48 文字以内の文字・数字・「_」にしてください。</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>演算</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>%1 文字目: %2</translation>
    </message>
    <message>
        <source>There can be %1 computed channels at most.</source>
        <translation>演算チャネルは %1 個までです。</translation>
    </message>
    <message>
        <source>Use at least one channel, which gives it its times.</source>
        <translation>時刻の基になるチャネルを 1 つ以上使ってください。</translation>
    </message>
    <message>
        <source>These go round in a circle: %1. Take one out.</source>
        <translation>参照が循環しています: %1。どれかを外してください。</translation>
    </message>
    <message>
        <source>A “)” is missing.</source>
        <translation>「)」が足りません。</translation>
    </message>
    <message>
        <source>The expression ends too early. Add a value.</source>
        <translation>式が途中で終わっています。値を追加してください。</translation>
    </message>
    <message>
        <source>This function takes another number of values.</source>
        <translation>この関数の引数の数が違います。</translation>
    </message>
    <message>
        <source>A choice is written “condition ? one : other”.</source>
        <translation>条件式は「条件 ? 値1 : 値2」と書きます。</translation>
    </message>
    <message>
        <source>An operator such as + or * is missing before this.</source>
        <translation>この前に + や * などの演算子が必要です。</translation>
    </message>
    <message>
        <source>This does not belong here. Remove it, or add the value that is missing.</source>
        <translation>ここには書けません。削除するか、足りない値を追加してください。</translation>
    </message>
    <message>
        <source>To compare, write “==”.</source>
        <translation>比較には「==」を使ってください。</translation>
    </message>
    <message>
        <source>Write decimals with a point. A comma separates a function&apos;s values.</source>
        <translation>小数点には「.」を使ってください。「,」は関数の引数の区切りです。</translation>
    </message>
    <message>
        <source>“%1” has no meaning in an expression.</source>
        <translation>「%1」は式では使えません。</translation>
    </message>
    <message>
        <source>A “}” is missing.</source>
        <translation>「}」が足りません。</translation>
    </message>
    <message>
        <source>There is no function “%1”.</source>
        <translation>関数「%1」はありません。</translation>
    </message>
    <message>
        <source>There is no channel “%1”. The nearest is “%2”.</source>
        <translation>チャネル「%1」はありません。最も近いのは「%2」です。</translation>
    </message>
    <message>
        <source>The expression is too long. Split it into several channels.</source>
        <translation>式が長すぎます。複数のチャネルに分けてください。</translation>
    </message>
    <message>
        <source>“%1” is not a time. Give elapsed seconds, or a date such as %2.</source>
        <translation>「%1」は時刻として読めません。経過秒数か、%2 のような日時を指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not a time. Give elapsed seconds, since the file has no dates.</source>
        <translation>「%1」は時刻として読めません。このファイルには日付がないため、経過秒数を指定してください。</translation>
    </message>
    <message>
        <source>Search channels</source>
        <translation>チャネルを検索</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>フラグ</translation>
    </message>
    <message>
        <source>A chart shows %1 channels at most.</source>
        <translation>1 つのグラフに表示できるのは %1 チャネルまでです。</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 日</translation>
    </message>
    <message>
        <source>Channel on the X axis</source>
        <translation>X 軸のチャネル</translation>
    </message>
    <message>
        <source>XY plot</source>
        <translation>XY プロット</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>ヒストグラム</translation>
    </message>
    <message>
        <source>Kind of chart</source>
        <translation>グラフの種類</translation>
    </message>
    <message>
        <source>Keep the newest readings in view. Pausing loses none of them.</source>
        <translation>最新の測定値を表示し続けます。止めてもデータは失われません。</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>カーソル</translation>
    </message>
    <message>
        <source>View</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Overlay the units, with an axis each</source>
        <translation>単位ごとの軸で重ねて表示</translation>
    </message>
    <message>
        <source>Elapsed time</source>
        <translation>経過時間</translation>
    </message>
    <message>
        <source>Mark events and notes</source>
        <translation>イベントとメモを表示</translation>
    </message>
    <message>
        <source>Ranges…</source>
        <translation>範囲…</translation>
    </message>
    <message>
        <source>Remove all channels</source>
        <translation>すべてのチャネルを外す</translation>
    </message>
    <message>
        <source>Figures between the cursors</source>
        <translation>カーソル間の統計</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>チャネル</translation>
    </message>
    <message>
        <source>Slope /s</source>
        <translation>傾き /s</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>RMS</source>
        <translation>実効値</translation>
    </message>
    <message>
        <source>Std dev</source>
        <translation>標準偏差</translation>
    </message>
    <message>
        <source>Integral ·s</source>
        <translation>積分 ·s</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル数</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Time of cursor %1</source>
        <translation>カーソル %1 の時刻</translation>
    </message>
    <message>
        <source>Samples this old are no longer in memory. A log has them.</source>
        <translation>この時刻のサンプルはメモリに残っていません。ログにはあります。</translation>
    </message>
    <message>
        <source>Gaps and invalid stretches are left out.</source>
        <translation>欠測と無効な区間は除いています。</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>単位なし</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1 の下限</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1 の上限</translation>
    </message>
    <message>
        <source>Give both ends of a range, or neither.</source>
        <translation>範囲は両端とも入力するか、両方とも空にしてください。</translation>
    </message>
    <message>
        <source>The range ends before it begins.</source>
        <translation>範囲の終わりが始まりより前になっています。</translation>
    </message>
    <message>
        <source>XY plot or histogram</source>
        <translation>XY プロットまたはヒストグラム</translation>
    </message>
    <message>
        <source>An XY plot needs two channels or more.</source>
        <translation>XY プロットには 2 つ以上のチャネルが必要です。</translation>
    </message>
    <message>
        <source>The oldest of these samples are no longer in memory, and are left out.</source>
        <translation>古いサンプルはメモリに残っていないため、除いています。</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体</translation>
    </message>
    <message>
        <source>Show everything, on automatic ranges.</source>
        <translation>全体を自動範囲で表示します。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>Data as CSV or workbook…</source>
        <translation>データを CSV または Excel ブックに…</translation>
    </message>
    <message>
        <source>Picture as PNG…</source>
        <translation>画像を PNG に…</translation>
    </message>
    <message>
        <source>Picture as PDF…</source>
        <translation>画像を PDF に…</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>画像をコピー</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>画像をクリップボードにコピーしました。</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>画像を保存</translation>
    </message>
    <message>
        <source>Drag to pan. The wheel zooms the time, or the axis that it is over. Shift-drag zooms to a box, and a double click fits all. Keys: ← → + − Home End.</source>
        <translation>ドラッグで移動します。ホイールで時間軸（軸の上ではその軸）を拡大・縮小します。Shift+ドラッグで範囲を拡大し、ダブルクリックで全体に戻ります。キー: ← → + − Home End。</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.log)</source>
        <translation>表ファイル (*.csv *.tsv *.txt *.dat *.log)</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進捗</translation>
    </message>
    <message>
        <source>Reading a CSV file</source>
        <translation>CSV ファイルの読み方</translation>
    </message>
    <message>
        <source>Such as Shift_JIS or Windows-1252</source>
        <translation>Shift_JIS や Windows-1252 など</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>区切り文字</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>The line with the names, or 0 for none</source>
        <translation>列名のある行。なければ 0</translation>
    </message>
    <message>
        <source>The time column&apos;s name, or its number from 1</source>
        <translation>時刻の列の名前、または 1 から数えた番号</translation>
    </message>
    <message>
        <source>What a time column&apos;s numbers count</source>
        <translation>時刻の列の数値の単位</translation>
    </message>
    <message>
        <source>For dates such as 01/02/2026</source>
        <translation>01/02/2026 のような日付の順序</translation>
    </message>
    <message>
        <source>The time between rows, for a file without times</source>
        <translation>時刻のないファイルの行間隔</translation>
    </message>
    <message>
        <source>A log&apos;s folder, or any CSV file</source>
        <translation>ログのフォルダー、または任意の CSV ファイル</translation>
    </message>
    <message>
        <source>Add a channel, as in &quot;p [W]=a.voltage*a.current&quot;</source>
        <translation>チャネルを追加します。例: &quot;p [W]=a.voltage*a.current&quot;</translation>
    </message>
    <message>
        <source>Show the channels, counts and statistics of a log</source>
        <translation>ログのチャネル、件数、統計を表示します</translation>
    </message>
    <message>
        <source>Merge a log into one file, such as CSV or a workbook</source>
        <translation>ログを CSV や Excel ブックなどの 1 つのファイルにまとめます</translation>
    </message>
    <message>
        <source>Channels or whole instruments; all if left out</source>
        <translation>チャネルまたは機器の名前。省略するとすべて</translation>
    </message>
    <message>
        <source>Elapsed seconds, or a date and time</source>
        <translation>経過秒数、または日時</translation>
    </message>
    <message>
        <source>One row for each interval, instead of every sample</source>
        <translation>全サンプルではなく、一定間隔ごとに 1 行にします</translation>
    </message>
    <message>
        <source>What stands for an interval&apos;s samples; the last if left out</source>
        <translation>各区間の代表値。省略すると最後の値</translation>
    </message>
    <message>
        <source>The output&apos;s separator</source>
        <translation>出力の区切り文字</translation>
    </message>
    <message>
        <source>The output&apos;s decimal mark</source>
        <translation>出力の小数点</translation>
    </message>
    <message>
        <source>A rig file, a log or a CSV file to open in the window</source>
        <translation>ウィンドウで開くリグファイル、ログ、または CSV ファイル</translation>
    </message>
    <message>
        <source>Test name</source>
        <translation>試験名</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>長さ: %1</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>開始: %1</translation>
    </message>
    <message>
        <source>%1 takes one of: %2.</source>
        <translation>%1 には次のいずれかを指定してください: %2。</translation>
    </message>
    <message>
        <source>%1 takes a number of seconds above 0.</source>
        <translation>%1 には 0 より大きい秒数を指定してください。</translation>
    </message>
    <message>
        <source>%1 takes a line&apos;s number, or 0 for none.</source>
        <translation>%1 には行番号を指定してください。なければ 0 です。</translation>
    </message>
    <message>
        <source>--aggregate needs --interval.</source>
        <translation>--aggregate には --interval が必要です。</translation>
    </message>
    <message>
        <source>“%1” is not NAME=EXPRESSION.</source>
        <translation>「%1」は NAME=EXPRESSION の形ではありません。</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>注: %1</translation>
    </message>
    <message>
        <source>At this rate the free space lasts %1.</source>
        <translation>このペースでの空き容量の残り時間: %1。</translation>
    </message>
    <message>
        <source>Line %1 is empty, or too far down to be the header.</source>
        <translation>%1 行目は空か、見出しにするには下すぎます。</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells, but the header on line %3 names %4. Say which line is the header, or 0 for none.</source>
        <translation>%1 行目には %2 個のセルがありますが、%3 行目の見出しは %4 列です。見出しの行を指定してください。なければ 0 です。</translation>
    </message>
    <message>
        <source>%1:%2: There are more than %3 columns. Split the file.</source>
        <translation>%1:%2: 列が %3 を超えています。ファイルを分けてください。</translation>
    </message>
    <message>
        <source>“%1” may have decimals or thousands. Say which is the decimal mark.</source>
        <translation>「%1」は小数とも桁区切りとも読めます。小数点を指定してください。</translation>
    </message>
    <message>
        <source>This is not a text file. Save a workbook as CSV first.</source>
        <translation>テキストファイルではありません。ブックは先に CSV で保存してください。</translation>
    </message>
    <message>
        <source>“%1” holds further dates or times, and is left out.</source>
        <translation>「%1」は別の日時の列のため、除きます。</translation>
    </message>
    <message>
        <source>The text is taken as %1.</source>
        <translation>文字コードは %1 として読みます。</translation>
    </message>
    <message>
        <source>%1:1: The header no longer begins with “time” and “elapsed [s]”. Put them back, or move the file out of the log and open it by itself.</source>
        <translation>%1:1: 見出しが「time」と「elapsed [s]」で始まっていません。元に戻すか、ファイルをログの外に移して単独で開いてください。</translation>
    </message>
    <message>
        <source>The column “%1” is only in %2, and is left out.</source>
        <translation>列「%1」は %2 にしかないため、除きます。</translation>
    </message>
    <message>
        <source>“%1” at %2</source>
        <translation>%2 の「%1」</translation>
    </message>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation>%1 は通常のファイルではありません。</translation>
    </message>
    <message>
        <source>No row has a time that can be read in “%1”.</source>
        <translation>「%1」に時刻として読める行がありません。</translation>
    </message>
    <message>
        <source>No column is recognisable as the time. Choose one (%1), or give the time between rows.</source>
        <translation>時刻の列が見つかりません。列を選ぶか（%1）、行間隔を指定してください。</translation>
    </message>
    <message>
        <source>There is no column “%1”. The file has: %2.</source>
        <translation>列「%1」はありません。ファイルの列: %2。</translation>
    </message>
    <message>
        <source>“%1” has no unit, and is taken as seconds.</source>
        <translation>「%1」には単位がないため、秒として読みます。</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is ambiguous. Say whether the day, the month or the year comes first.</source>
        <translation>列「%2」の「%1」は日付の順序が決まりません。日・月・年のどれが先かを指定してください。</translation>
    </message>
    <message>
        <source>Rows skipped as damaged, incomplete or out of order: %1. The first is at %2.</source>
        <translation>破損・不完全・順序違いのため読み飛ばした行: %1。最初は %2 です。</translation>
    </message>
    <message>
        <source>Further channels with such cells: %1.</source>
        <translation>同様のセルがある他のチャネル: %1。</translation>
    </message>
    <message>
        <source>Cells of “%1” taken as invalid: %2. The first is %3.</source>
        <translation>「%1」で無効値としたセル: %2。最初は %3 です。</translation>
    </message>
    <message>
        <source>%1 belongs to a log, and a log is never overwritten. Give another name.</source>
        <translation>%1 はログの一部です。ログは上書きしません。別の名前にしてください。</translation>
    </message>
    <message>
        <source>There are no samples in this range, so the file has only its header.</source>
        <translation>この範囲にはサンプルがないため、ファイルは見出しだけです。</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>フォルダーです。</translation>
    </message>
    <message>
        <source>The workbook could not be packed. Check the free space.</source>
        <translation>ブックをまとめられませんでした。空き容量を確認してください。</translation>
    </message>
    <message>
        <source>A temporary file could not be made. Check the free space.</source>
        <translation>一時ファイルを作れませんでした。空き容量を確認してください。</translation>
    </message>
    <message>
        <source>A temporary file could not be written. Check the free space.</source>
        <translation>一時ファイルに書き込めませんでした。空き容量を確認してください。</translation>
    </message>
    <message>
        <source>A workbook has no room for so many channels. Choose fewer.</source>
        <translation>チャネルが多すぎてブックに入りません。減らしてください。</translation>
    </message>
    <message>
        <source>Only the first %1 events are shown.</source>
        <translation>最初の %1 件のイベントだけを表示します。</translation>
    </message>
    <message>
        <source>The log is too large for this computer&apos;s memory, so its oldest part is shown as an envelope only. An export still has every sample.</source>
        <translation>ログがこのコンピューターのメモリには大きすぎるため、古い部分は包絡線だけを表示します。書き出しには全サンプルが入ります。</translation>
    </message>
    <message>
        <source>The events in %1 cannot be read.</source>
        <translation>%1 のイベントを読めません。</translation>
    </message>
    <message>
        <source>%1 is missing from the log.</source>
        <translation>ログに %1 がありません。</translation>
    </message>
    <message>
        <source>%1 has a column “%2” that Rigdeck did not write.</source>
        <translation>%1 に、Rigdeck が書いたものではない列「%2」があります。</translation>
    </message>
    <message>
        <source>“%1” cannot be computed from this log. %2</source>
        <translation>「%1」はこのログからは計算できません。%2</translation>
    </message>
    <message>
        <source>%1: There is no column besides the time.</source>
        <translation>%1: 時刻のほかに列がありません。</translation>
    </message>
    <message>
        <source>over a year</source>
        <translation>1 年以上</translation>
    </message>
    <message>
        <source>There is no display, so the log cannot be shown. “rigdeck info” and “rigdeck export” need none.</source>
        <translation>ディスプレイがないため、ログを表示できません。「rigdeck info」と「rigdeck export」はディスプレイなしで使えます。</translation>
    </message>
    <message>
        <source>“%1” is computed, so it can only be read.</source>
        <translation>「%1」は演算チャネルのため、読み取り専用です。</translation>
    </message>
    <message>
        <source>The computed channel “%1”: %2</source>
        <translation>演算チャネル「%1」: %2</translation>
    </message>
    <message>
        <source>They are kept in the rig, and chart from now on. A log gets them whole when it is opened.</source>
        <translation>リグに保存され、これ以降の値をグラフにします。ログを開くと全期間を計算します。</translation>
    </message>
    <message>
        <source>Computed channels…</source>
        <translation>演算チャネル…</translation>
    </message>
    <message>
        <source>Samples from before %1 may no longer be in memory. A log has them all.</source>
        <translation>%1 より前のサンプルはメモリに残っていない場合があります。ログにはすべてあります。</translation>
    </message>
    <message>
        <source>Computed channels</source>
        <translation>演算チャネル</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>式</translation>
    </message>
    <message>
        <source>Also: + - * / ^  &lt; &gt; == &amp;&amp; ||  a ? b : c  abs sqrt exp ln log10 sin cos min max avg sum pi. A switch is 0 or 1.</source>
        <translation>使える演算: + - * / ^  &lt; &gt; == &amp;&amp; ||  a ? b : c  abs sqrt exp ln log10 sin cos min max avg sum pi。スイッチは 0 か 1 です。</translation>
    </message>
    <message>
        <source>Search channels. A double click puts one in the expression.</source>
        <translation>チャネルを検索（ダブルクリックで式に挿入）</translation>
    </message>
    <message>
        <source>Type an expression for “%1”.</source>
        <translation>「%1」の式を入力してください。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>%1 の読み込み</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>カンマ</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>セミコロン</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>Point (1.5)</source>
        <translation>ピリオド (1.5)</translation>
    </message>
    <message>
        <source>Comma (1,5)</source>
        <translation>カンマ (1,5)</translation>
    </message>
    <message>
        <source>Time column</source>
        <translation>時刻の列</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>時刻の単位</translation>
    </message>
    <message>
        <source>days</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Excel dates</source>
        <translation>Excel の日付</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>日付の順序</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日・月・年</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月・日・年</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>年・月・日</translation>
    </message>
    <message>
        <source>Header line</source>
        <translation>見出しの行</translation>
    </message>
    <message>
        <source>Time between rows</source>
        <translation>行間隔</translation>
    </message>
    <message>
        <source>seconds, if it has no times</source>
        <translation>秒（時刻がない場合）</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Auto: %1</source>
        <translation>自動: %1</translation>
    </message>
    <message>
        <source>Time as read</source>
        <translation>読み取った時刻</translation>
    </message>
    <message>
        <source>(header)</source>
        <translation>（見出し）</translation>
    </message>
    <message>
        <source>(skipped)</source>
        <translation>（読み飛ばし）</translation>
    </message>
    <message>
        <source>Export data</source>
        <translation>データの書き出し</translation>
    </message>
    <message>
        <source>the beginning</source>
        <translation>最初から</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>最後まで</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>中止しました。何も書き込んでいません。</translation>
    </message>
    <message>
        <source>Rows written to %1: %2.</source>
        <translation>%1 に %2 行を書き込みました。</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>From</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全期間</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>参照…</translation>
    </message>
    <message>
        <source>Only for a common interval.</source>
        <translation>一定間隔のときだけ使います。</translation>
    </message>
    <message>
        <source>Only for CSV.</source>
        <translation>CSV のときだけ使います。</translation>
    </message>
    <message>
        <source>Tick at least one channel.</source>
        <translation>チャネルを 1 つ以上選んでください。</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>書き出しています…</translation>
    </message>
    <message>
        <source>Every sample, at its own time</source>
        <translation>全サンプル（それぞれの時刻）</translation>
    </message>
    <message>
        <source>On a common interval</source>
        <translation>一定間隔</translation>
    </message>
    <message>
        <source>Value of an interval</source>
        <translation>区間の代表値</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>最後の値</translation>
    </message>
    <message>
        <source>Excel workbook, with events</source>
        <translation>Excel ブック（イベント付き）</translation>
    </message>
    <message>
        <source>Save this layout</source>
        <translation>レイアウトの保存</translation>
    </message>
    <message>
        <source>This replaces the layout of that name.</source>
        <translation>同じ名前のレイアウトを置き換えます。</translation>
    </message>
    <message>
        <source>It goes into the rig. File → Save keeps it.</source>
        <translation>リグに入ります。「ファイル → 保存」で残ります。</translation>
    </message>
    <message>
        <source>Not here, so left out: %1.</source>
        <translation>ここにないため除いたチャネル: %1。</translation>
    </message>
    <message>
        <source>No layouts yet</source>
        <translation>レイアウトはまだありません</translation>
    </message>
    <message>
        <source>Save this layout…</source>
        <translation>このレイアウトを保存…</translation>
    </message>
    <message>
        <source>Open a rig to save layouts in</source>
        <translation>レイアウトを保存するにはリグを開いてください</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>レイアウト</translation>
    </message>
    <message>
        <source>Opens the log that is selected in the list.</source>
        <translation>一覧で選んだログを開きます。</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>ログ</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Open log…</source>
        <translation>別の場所のログ…</translation>
    </message>
    <message>
        <source>A CSV file…</source>
        <translation>CSV ファイル…</translation>
    </message>
    <message>
        <source>There are no logs in %1 yet. Record makes one.</source>
        <translation>%1 にはまだログがありません。「記録」で作れます。</translation>
    </message>
    <message>
        <source>being recorded</source>
        <translation>記録中</translation>
    </message>
    <message>
        <source>How it is read…</source>
        <translation>読み方…</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>重ねる</translation>
    </message>
    <message>
        <source>A log&apos;s folder…</source>
        <translation>ログのフォルダー…</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>Takes in what has been recorded since.</source>
        <translation>その後に記録された分も読み込みます。</translation>
    </message>
    <message>
        <source>They last as long as this window, and can be exported. The log itself is not changed.</source>
        <translation>このウィンドウを閉じるまで有効で、書き出しもできます。ログ自体は変更しません。</translation>
    </message>
    <message>
        <source>New part after</source>
        <translation>1 ファイルの行数</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>Start recording on connecting</source>
        <translation>接続したら記録を開始する</translation>
    </message>
    <message>
        <source>This recording has them already. “Add note” adds to it.</source>
        <translation>この記録には設定済みです。「メモを追加」で書き足せます。</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>オフセット</translation>
    </message>
    <message>
        <source>Moves the second log later by this much. At 0 the two begin together.</source>
        <translation>2 つ目のログをこの分だけ後ろにずらします。0 では開始をそろえます。</translation>
    </message>
    <message>
        <source>Align by the clock</source>
        <translation>時刻でそろえる</translation>
    </message>
    <message>
        <source>Remove the overlay</source>
        <translation>重ね表示をやめる</translation>
    </message>
    <message>
        <source>Both logs need dates for this.</source>
        <translation>両方のログに日付が必要です。</translation>
    </message>
    <message>
        <source>That offset is too large.</source>
        <translation>オフセットが大きすぎます。</translation>
    </message>
    <message>
        <source>Open a log</source>
        <translation>ログを開く</translation>
    </message>
    <message>
        <source>Open a CSV file</source>
        <translation>CSV ファイルを開く</translation>
    </message>
    <message>
        <source>enough for %1</source>
        <translation>残り %1</translation>
    </message>
    <message>
        <source>Open a CSV file…</source>
        <translation>CSV ファイルを開く…</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Memory for live charts</source>
        <translation>ライブグラフのメモリ</translation>
    </message>
    <message>
        <source>ANALYSE</source>
        <translation>解析</translation>
    </message>
    <message>
        <source>An earlier recording, or any program&apos;s CSV file.</source>
        <translation>以前の記録や、他のソフトの CSV ファイルを見ます。</translation>
    </message>
    <message>
        <source>Line %1 has numbers, but is taken as part of the title.</source>
        <translation>%1 行目には数値がありますが、表題の一部として扱います。</translation>
    </message>
    <message>
        <source>An axis for each channel</source>
        <translation>チャネルごとに軸を分ける</translation>
    </message>
    <message>
        <source>%1 fixed</source>
        <translation>%1 固定</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>No channel is ticked for this chart.</source>
        <translation>このグラフのチャネルが選ばれていません。</translation>
    </message>
    <message>
        <source>Head the columns with labels, as the window has them</source>
        <translation>列の見出しを、ウィンドウと同じ表示名にします</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is taken as %3.</source>
        <translation>列「%2」の「%1」は %3 として読みます。</translation>
    </message>
    <message>
        <source>The header has several rows. The names are taken from line %1.</source>
        <translation>見出しが複数行あります。列名は %1 行目から取ります。</translation>
    </message>
    <message>
        <source>There are no rows of numbers. Commas, semicolons or tabs must separate the cells.</source>
        <translation>数値の行がありません。セルはカンマ、セミコロン、タブのどれかで区切ってください。</translation>
    </message>
    <message>
        <source>The columns change at %1, and the rest is not read. Split the file there.</source>
        <translation>%1 で列の構成が変わるため、以降は読みません。そこでファイルを分けてください。</translation>
    </message>
    <message>
        <source>“%1” runs backwards, so the rows are turned round.</source>
        <translation>「%1」が新しい順のため、行を逆順にして読みます。</translation>
    </message>
    <message>
        <source>Most rows share their time in “%1” with another. The time between rows can be given instead.</source>
        <translation>多くの行で「%1」の時刻が他の行と同じです。代わりに行間隔を指定できます。</translation>
    </message>
    <message>
        <source>“%1” is taken as the time.</source>
        <translation>「%1」を時刻として読みます。</translation>
    </message>
    <message>
        <source>“%1” goes back and begins again, so that many rows would be skipped. Choose the time column, or give the time between rows.</source>
        <translation>「%1」は途中で戻って繰り返すため、多くの行を読み飛ばすことになります。時刻の列を選ぶか、行間隔を指定してください。</translation>
    </message>
    <message>
        <source>“%1” is taken as %2 since 1970.</source>
        <translation>「%1」は 1970 年からの経過時間（%2）として読みます。</translation>
    </message>
    <message>
        <source>“%1” is taken as a spreadsheet&apos;s dates.</source>
        <translation>「%1」は表計算ソフトの日付として読みます。</translation>
    </message>
    <message>
        <source>It is not clear what “%1” counts. Give its unit, or the time between rows.</source>
        <translation>「%1」の単位がわかりません。単位か行間隔を指定してください。</translation>
    </message>
    <message>
        <source>“%1” is taken as hours and minutes.</source>
        <translation>「%1」は「時:分」として読みます。</translation>
    </message>
    <message>
        <source>The gap before %1 would take %2 empty rows. Choose a longer interval or a shorter range.</source>
        <translation>%1 の前の欠測で、空の行が %2 行になります。間隔を長くするか、範囲を狭めてください。</translation>
    </message>
    <message>
        <source>There is not enough memory to open it. Close other logs, or export a part of it.</source>
        <translation>メモリが足りないため開けません。他のログを閉じるか、一部を書き出してください。</translation>
    </message>
    <message>
        <source>The rig has been closed.</source>
        <translation>リグは閉じられました。</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>見出し</translation>
    </message>
    <message>
        <source>Names, as scripts use them</source>
        <translation>名前（スクリプト用）</translation>
    </message>
    <message>
        <source>Labels, as in the window</source>
        <translation>表示名（ウィンドウと同じ）</translation>
    </message>
    <message>
        <source>An export is still running. Let it finish, or cancel it.</source>
        <translation>書き出しの途中です。終わるまで待つか、中止してください。</translation>
    </message>
    <message>
        <source>still being recorded, or cut short</source>
        <translation>記録中、または途中で終了</translation>
    </message>
    <message>
        <source>The log is still being read. Try again when that is done.</source>
        <translation>ログを読み込んでいます。終わってからもう一度試してください。</translation>
    </message>
    <message>
        <source>An export is still running, and would write no file.</source>
        <translation>書き出しの途中です。終了するとファイルは作られません。</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>それでも終了する</translation>
    </message>
    <message>
        <source>host %1</source>
        <translation>ホスト %1</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>グループ %1</translation>
    </message>
    <message>
        <source>%1 of its 7 broadcasts were heard. The bus cannot tell its protocol.</source>
        <translation>7 種類のブロードキャストのうち %1 種類を受信しました。プロトコルはバスからは判別できません。</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>読み出し: %1</translation>
    </message>
    <message>
        <source>the reply to a command</source>
        <translation>指令への応答</translation>
    </message>
    <message>
        <source>errors and warnings</source>
        <translation>異常と警告</translation>
    </message>
    <message>
        <source>flags</source>
        <translation>フラグ</translation>
    </message>
    <message>
        <source>speeds</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>currents and loads</source>
        <translation>電流と負荷率</translation>
    </message>
    <message>
        <source>pulses</source>
        <translation>パルス</translation>
    </message>
    <message>
        <source>supplies and analog inputs</source>
        <translation>電源電圧とアナログ入力</translation>
    </message>
    <message>
        <source>monitor data</source>
        <translation>モニタデータ</translation>
    </message>
    <message>
        <source>broadcast %1 of group %2</source>
        <translation>グループ %2 のブロードキャスト %1</translation>
    </message>
    <message>
        <source>set %1</source>
        <translation>設定: %1</translation>
    </message>
    <message>
        <source>It answers with its settings.</source>
        <translation>設定内容を応答しました。</translation>
    </message>
    <message>
        <source>%1 of its 4 frames of temperatures were heard.</source>
        <translation>4 つの温度フレームのうち %1 つを受信しました。</translation>
    </message>
    <message>
        <source>settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>types %1</source>
        <translation>種類 %1</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>ユニット %1</translation>
    </message>
    <message>
        <source>It calls itself %1.</source>
        <translation>%1 と応答しました。</translation>
    </message>
    <message>
        <source>no other node acknowledged</source>
        <translation>ACK を返すノードがありません</translation>
    </message>
    <message>
        <source>the controller&apos;s error state changed</source>
        <translation>コントローラのエラー状態が変化しました</translation>
    </message>
    <message>
        <source>a bit, form or CRC error</source>
        <translation>ビット、フォームまたは CRC のエラー</translation>
    </message>
    <message>
        <source>error frame</source>
        <translation>エラーフレーム</translation>
    </message>
    <message>
        <source>error frame: %1</source>
        <translation>エラーフレーム: %1</translation>
    </message>
    <message>
        <source>loopback test</source>
        <translation>ループバックテスト</translation>
    </message>
    <message>
        <source>function %1</source>
        <translation>ファンクション %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>acknowledges %1</source>
        <translation>受理: %1</translation>
    </message>
    <message>
        <source>remote request for %1 bytes</source>
        <translation>%1 バイトのリモート要求</translation>
    </message>
    <message>
        <source>bus-off: the adapter has left the bus</source>
        <translation>バスオフ: アダプタがバスから離脱しました</translation>
    </message>
    <message>
        <source>not sent: the adapter did not take it</source>
        <translation>未送信: アダプタが受け付けませんでした</translation>
    </message>
    <message>
        <source>%1 bytes, where the manual has %2</source>
        <translation>%1 バイト(マニュアルでは %2 バイト)</translation>
    </message>
    <message>
        <source>The adapter does not take frames as fast as they come.</source>
        <translation>アダプタの送信が追いつきません。</translation>
    </message>
    <message>
        <source>After “@” comes the serial line&apos;s rate, as in /dev/ttyUSB0@115200.</source>
        <translation>「@」の後には、/dev/ttyUSB0@115200 のようにシリアル回線の速度を書きます。</translation>
    </message>
    <message>
        <source>The trace has no frames from it here.</source>
        <translation>トレースのこの位置には、この機器のフレームがありません。</translation>
    </message>
    <message>
        <source>a settings file</source>
        <translation>設定ファイル</translation>
    </message>
    <message>
        <source>This is a replay, which sends nothing.</source>
        <translation>再生中のため、何も送信しません。</translation>
    </message>
    <message>
        <source>Its status and measurements were heard.</source>
        <translation>状態と計測値を受信しました。</translation>
    </message>
    <message>
        <source>measurements</source>
        <translation>計測値</translation>
    </message>
    <message>
        <source>status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>setpoints</source>
        <translation>設定値</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>リミット</translation>
    </message>
    <message>
        <source>protections</source>
        <translation>保護値</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>ホールド</translation>
    </message>
    <message>
        <source>versions</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>contact input</source>
        <translation>接点入力</translation>
    </message>
    <message>
        <source>no operation</source>
        <translation>動作なし</translation>
    </message>
    <message>
        <source>select CAN</source>
        <translation>CAN を選択</translation>
    </message>
    <message>
        <source>select interface %1</source>
        <translation>インターフェース %1 を選択</translation>
    </message>
    <message>
        <source>switch the output on</source>
        <translation>出力オン</translation>
    </message>
    <message>
        <source>switch the output off</source>
        <translation>出力オフ</translation>
    </message>
    <message>
        <source>keep-alive</source>
        <translation>キープアライブ</translation>
    </message>
    <message>
        <source>It gives its model code.</source>
        <translation>形名コードを応答しました。</translation>
    </message>
    <message>
        <source>It shows no phase voltages; check its input type on the nameplate.</source>
        <translation>相電圧がありません。銘板で入力仕様を確認してください。</translation>
    </message>
    <message>
        <source>CAN traces (*.log *.asc *.trc *.csv)</source>
        <translation>CAN トレース (*.log *.asc *.trc *.csv)</translation>
    </message>
    <message>
        <source>Settings (*.settings)</source>
        <translation>設定 (*.settings)</translation>
    </message>
    <message>
        <source>CU-TC16 DIP switches</source>
        <translation>CU-TC16 ディップスイッチ</translation>
    </message>
    <message>
        <source>SW3, upper: identifier</source>
        <translation>SW3(上): ID</translation>
    </message>
    <message>
        <source>SW4, lower: bit rate and options</source>
        <translation>SW4(下): ビットレートとオプション</translation>
    </message>
    <message>
        <source>Click the switches to copy a unit, or choose here to see how to set it. Up is on. Set them with the power off.</source>
        <translation>実機どおりにスイッチをクリックすると意味が、ここで選ぶと設定のしかたが分かります。上がオンです。電源を切ってから設定してください。</translation>
    </message>
    <message>
        <source>It occupies identifiers %1 to %2 (%3 to %4).</source>
        <translation>ID %1〜%2(%3〜%4)を占有します。</translation>
    </message>
    <message>
        <source>S13 and S14 must be off.</source>
        <translation>S13 と S14 はオフにしてください。</translation>
    </message>
    <message>
        <source>Identifier format</source>
        <translation>ID の形式</translation>
    </message>
    <message>
        <source>11-bit</source>
        <translation>11 ビット</translation>
    </message>
    <message>
        <source>29-bit</source>
        <translation>29 ビット</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>ビットレート</translation>
    </message>
    <message>
        <source>Sends from power-on (S12)</source>
        <translation>電源投入時から送信 (S12)</translation>
    </message>
    <message>
        <source>CAN terminator (S15)</source>
        <translation>CAN 終端抵抗 (S15)</translation>
    </message>
    <message>
        <source>Sync terminator (S16)</source>
        <translation>同期パルス終端抵抗 (S16)</translation>
    </message>
    <message>
        <source>Also record a CAN trace</source>
        <translation>CAN トレースも記録する</translation>
    </message>
    <message>
        <source>The rig has no link that this command can use. Add one under “links”.</source>
        <translation>このコマンドで使えるリンクがリグにありません。「links」に追加してください。</translation>
    </message>
    <message>
        <source>Turn a CAN trace into a log</source>
        <translation>CAN トレースをログに変換します</translation>
    </message>
    <message>
        <source>A candump log, or a Vector ASC, PEAK TRC or SavvyCAN CSV file</source>
        <translation>candump ログ、Vector ASC、PEAK TRC、または SavvyCAN CSV のファイル</translation>
    </message>
    <message>
        <source>Only this channel of the trace</source>
        <translation>トレースのこのチャネルのみ</translation>
    </message>
    <message>
        <source>Only this link</source>
        <translation>このリンクのみ</translation>
    </message>
    <message>
        <source>The %1 has no loopback. “rigdeck diagnose” counts its errors instead.</source>
        <translation>%1 にループバックはありません。代わりに「rigdeck diagnose」でエラーを数えられます。</translation>
    </message>
    <message>
        <source>Say why an instrument is silent or erratic</source>
        <translation>機器が応答しない、または不安定な理由を調べます</translation>
    </message>
    <message>
        <source>An instrument&apos;s name; all if left out</source>
        <translation>機器の名前。省略するとすべて</translation>
    </message>
    <message>
        <source>How long to watch</source>
        <translation>観察する時間</translation>
    </message>
    <message>
        <source>Test a serial line by having an instrument echo patterns</source>
        <translation>機器にパターンを返させて、シリアル回線を試験します</translation>
    </message>
    <message>
        <source>An instrument&apos;s name</source>
        <translation>機器の名前</translation>
    </message>
    <message>
        <source>How many patterns</source>
        <translation>パターンの数</translation>
    </message>
    <message>
        <source>%1 were skipped, because they came too fast to show.</source>
        <translation>表示が追いつかず、%1 件を省略しました。</translation>
    </message>
    <message>
        <source>Print the traffic in words until Ctrl+C; by itself it only listens</source>
        <translation>Ctrl+C まで通信内容を言葉で表示します。単独では受信のみです</translation>
    </message>
    <message>
        <source>Also connect to the instruments, which makes them answer</source>
        <translation>機器にも接続して、応答させます</translation>
    </message>
    <message>
        <source>Identifiers, ranges, names or words; “-” excludes</source>
        <translation>ID、範囲、名前、語句。「-」で除外</translation>
    </message>
    <message>
        <source>Write the CAN frames to a new candump log</source>
        <translation>CAN フレームを新しい candump ログに書き出します</translation>
    </message>
    <message>
        <source>Print this trace instead, and open no link</source>
        <translation>リンクを開かず、このトレースを表示します</translation>
    </message>
    <message>
        <source>Print only the statistics</source>
        <translation>統計のみ表示します</translation>
    </message>
    <message>
        <source>Agree that this goes past every check</source>
        <translation>すべての検査を通らないことに同意します</translation>
    </message>
    <message>
        <source>Add --unlock to go ahead.</source>
        <translation>実行するには --unlock を付けてください。</translation>
    </message>
    <message>
        <source>Give either --address, counted from 0 as on the wire, with --table, or --number, such as 40001.</source>
        <translation>--address(伝送上の値で 0 始まり)と --table、または --number(40001 など)のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>Send one raw CAN frame</source>
        <translation>CAN フレームを 1 つ直接送信します</translation>
    </message>
    <message>
        <source>A link&apos;s name</source>
        <translation>リンクの名前</translation>
    </message>
    <message>
        <source>Such as 117#4240000040F00000</source>
        <translation>例: 117#4240000040F00000</translation>
    </message>
    <message>
        <source>Read or write a raw Modbus register</source>
        <translation>Modbus レジスタを直接読み書きします</translation>
    </message>
    <message>
        <source>Wire address</source>
        <translation>伝送アドレス</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>テーブル</translation>
    </message>
    <message>
        <source>Register number</source>
        <translation>レジスタ番号</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>ワード順</translation>
    </message>
    <message>
        <source>How many values to read</source>
        <translation>読み出す値の数</translation>
    </message>
    <message>
        <source>Write this instead of reading</source>
        <translation>読み出す代わりに、この値を書き込みます</translation>
    </message>
    <message>
        <source>Likely, but not certain.</source>
        <translation>可能性は高いものの、確実ではありません。</translation>
    </message>
    <message>
        <source>The bus cannot tell “%1”. Add it yourself.</source>
        <translation>「%1」はバスからは判別できません。追記してください。</translation>
    </message>
    <message>
        <source>The scan was cancelled.</source>
        <translation>スキャンを中止しました。</translation>
    </message>
    <message>
        <source>Look for instruments on the rig&apos;s links</source>
        <translation>リグのリンク上で機器を探します</translation>
    </message>
    <message>
        <source>How long to listen to a CAN bus</source>
        <translation>CAN バスを受信する時間</translation>
    </message>
    <message>
        <source>Ask silent CAN devices</source>
        <translation>無応答の CAN 機器に問い合わせる</translation>
    </message>
    <message>
        <source>All Modbus addresses, 1 to 247</source>
        <translation>Modbus の全アドレス(1〜247)</translation>
    </message>
    <message>
        <source>All serial rates and parities</source>
        <translation>すべての通信速度とパリティ</translation>
    </message>
    <message>
        <source>Search multi-drop chains</source>
        <translation>マルチドロップ接続も探す</translation>
    </message>
    <message>
        <source>set it by hand</source>
        <translation>手動で設定してください</translation>
    </message>
    <message>
        <source>Nothing was written. Add --yes to make these changes.</source>
        <translation>何も書き込んでいません。この変更を行うには --yes を付けてください。</translation>
    </message>
    <message>
        <source>The unit has the file&apos;s settings.</source>
        <translation>機器の設定はファイルと一致しています。</translation>
    </message>
    <message>
        <source>Settings that differ: %1.</source>
        <translation>異なる設定: %1 件。</translation>
    </message>
    <message>
        <source>The %1 has no settings that its bus can reach.</source>
        <translation>%1 には、バスから扱える設定がありません。</translation>
    </message>
    <message>
        <source>Save an instrument&apos;s settings to a file, compare them, or restore them</source>
        <translation>機器の設定をファイルに保存、比較、または復元します</translation>
    </message>
    <message>
        <source>A settings file</source>
        <translation>設定ファイル</translation>
    </message>
    <message>
        <source>Replace the file, or make the changes that are shown</source>
        <translation>ファイルを置き換える、または表示された変更を行います</translation>
    </message>
    <message>
        <source>The link is closed.</source>
        <translation>リンクは閉じています。</translation>
    </message>
    <message>
        <source>There were %1 bus errors. Check the bit rate and the termination.</source>
        <translation>バスエラーが %1 回ありました。ビットレートと終端抵抗を確認してください。</translation>
    </message>
    <message>
        <source>Nothing answered. Check the power, the wiring and the bit rate.</source>
        <translation>応答がありません。電源、配線、ビットレートを確認してください。</translation>
    </message>
    <message>
        <source>The bus is silent. Some instruments speak only when asked.</source>
        <translation>バスに通信がありません。問い合わせないと送信しない機器もあります。</translation>
    </message>
    <message>
        <source>Identifiers that belong to no known instrument: %1.</source>
        <translation>既知の機器のものでない ID: %1 個。</translation>
    </message>
    <message>
        <source>Not asked, because it could switch another model: %1.</source>
        <translation>別の機種を動作させるおそれがあるため、問い合わせていません: %1。</translation>
    </message>
    <message>
        <source>A scan asks silent devices.</source>
        <translation>スキャンで無応答の機器に問い合わせます。</translation>
    </message>
    <message>
        <source>Raw sending unlocked.</source>
        <translation>直接送信のロックを解除しました。</translation>
    </message>
    <message>
        <source>Raw sending locked.</source>
        <translation>直接送信をロックしました。</translation>
    </message>
    <message>
        <source>Raw frame %1 on %2 from %3: %4</source>
        <translation>%3から %2 へフレーム %1 を直接送信: %4</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>送信済み</translation>
    </message>
    <message>
        <source>Raw request “%1” to unit %2 on %3 from %4: %5</source>
        <translation>%4から %3 のユニット %2 へ「%1」を直接要求: %5</translation>
    </message>
    <message>
        <source>The rig keeps selecting other supplies of this chain. Disconnect, then listen to the link.</source>
        <translation>リグがこのマルチドロップ接続の電源を順に選択しています。切断してから「受信のみ」にしてください。</translation>
    </message>
    <message>
        <source>Raw sending is locked.</source>
        <translation>直接送信はロックされています。</translation>
    </message>
    <message>
        <source>The link opens</source>
        <translation>リンクが開く</translation>
    </message>
    <message>
        <source>Connect the rig.</source>
        <translation>リグに接続してください。</translation>
    </message>
    <message>
        <source>The instrument answers</source>
        <translation>機器が応答する</translation>
    </message>
    <message>
        <source>Other nodes are heard</source>
        <translation>他のノードの通信がある</translation>
    </message>
    <message>
        <source>%1 frames received, %2 sent.</source>
        <translation>受信 %1 フレーム、送信 %2 フレーム。</translation>
    </message>
    <message>
        <source>No traffic at all just now.</source>
        <translation>現在、通信がまったくありません。</translation>
    </message>
    <message>
        <source>Check the instruments&apos; power, that CAN-H and CAN-L are not swapped, and that this is the right adapter.</source>
        <translation>機器の電源、CAN-H と CAN-L の入れ違い、アダプタの選び間違いを確認してください。</translation>
    </message>
    <message>
        <source>No error frames</source>
        <translation>エラーフレームがない</translation>
    </message>
    <message>
        <source>Check the termination: with the power off, CAN-H to CAN-L should measure 60 Ω.</source>
        <translation>終端抵抗を確認してください。電源を切った状態で CAN-H と CAN-L の間は 60 Ω になります。</translation>
    </message>
    <message>
        <source>Some frames get through, so one node may have another bit rate.</source>
        <translation>通るフレームもあるため、ビットレートの違うノードが 1 台あるかもしれません。</translation>
    </message>
    <message>
        <source>No node acknowledges our frames: nobody is there, or all have another bit rate.</source>
        <translation>どのノードも ACK を返しません。誰もいないか、すべて別のビットレートです。</translation>
    </message>
    <message>
        <source>No frame gets through, which points to the wrong bit rate.</source>
        <translation>フレームがまったく通らないため、ビットレートの違いが疑われます。</translation>
    </message>
    <message>
        <source>Another node sends %1, which commands it.</source>
        <translation>この機器への指令である %1 を、別のノードが送信しています。</translation>
    </message>
    <message>
        <source>Another node sends %1, which it reserves.</source>
        <translation>この機器が予約している %1 を、別のノードが送信しています。</translation>
    </message>
    <message>
        <source>%1 comes faster than one unit can send it.</source>
        <translation>%1 が、1 台では送れない速さで届いています。</translation>
    </message>
    <message>
        <source>%1 comes twice each time.</source>
        <translation>%1 が毎回 2 回ずつ届いています。</translation>
    </message>
    <message>
        <source>Nobody else uses its identifiers</source>
        <translation>ID が重複していない</translation>
    </message>
    <message>
        <source>No frame was out of place.</source>
        <translation>不審なフレームはありません。</translation>
    </message>
    <message>
        <source>Two devices seem to share an identifier. Switch this one off and see what remains, then move one of them.</source>
        <translation>2 台の機器で ID が重複しているようです。この機器の電源を切って残る通信を確かめ、どちらかを変更してください。</translation>
    </message>
    <message>
        <source>Something answers on the link</source>
        <translation>リンク上で何かが応答する</translation>
    </message>
    <message>
        <source>The scan was answered.</source>
        <translation>スキャンには応答がありました。</translation>
    </message>
    <message>
        <source>Check the gateway&apos;s serial settings and wiring.</source>
        <translation>ゲートウェイのシリアル設定と配線を確認してください。</translation>
    </message>
    <message>
        <source>Only damaged bytes came back.</source>
        <translation>壊れたデータしか返ってきません。</translation>
    </message>
    <message>
        <source>Check the power, that the RS-485 pair is not swapped, and the rate and parity. The scan can try every rate.</source>
        <translation>電源、RS-485 の極性、通信速度とパリティを確認してください。スキャンですべての速度を試せます。</translation>
    </message>
    <message>
        <source>The host accepts the connection but does not answer. Check the unit number, and that Modbus TCP is selected at it.</source>
        <translation>ホストは接続を受け付けますが応答しません。ユニット番号と、機器側で Modbus TCP が選ばれていることを確認してください。</translation>
    </message>
    <message>
        <source>Replies arrive undamaged</source>
        <translation>応答が壊れていない</translation>
    </message>
    <message>
        <source>Some replies are whole, so look for noise, missing termination, or a second unit or master.</source>
        <translation>正常な応答もあるため、ノイズ、終端抵抗の欠落、同じアドレスの機器や別のマスタを疑ってください。</translation>
    </message>
    <message>
        <source>No reply is whole. Check the parity and the rate, and that no two units share this address.</source>
        <translation>正常な応答がありません。パリティと通信速度、アドレスの重複を確認してください。</translation>
    </message>
    <message>
        <source>Every request is answered</source>
        <translation>すべての要求に応答がある</translation>
    </message>
    <message>
        <source>%1 of %2 requests timed out.</source>
        <translation>要求 %2 回のうち %1 回がタイムアウトしました。</translation>
    </message>
    <message>
        <source>The slowest reply took %1 ms.</source>
        <translation>最も遅い応答は %1 ms でした。</translation>
    </message>
    <message>
        <source>It is not at another address</source>
        <translation>別のアドレスにいない</translation>
    </message>
    <message>
        <source>One %1 that the rig does not have is at %2.</source>
        <translation>リグにない %1 が %2 にあります。</translation>
    </message>
    <message>
        <source>If that is this instrument, correct the rig or the unit.</source>
        <translation>それがこの機器なら、リグか機器の設定を直してください。</translation>
    </message>
    <message>
        <source>The scan found no other %1.</source>
        <translation>スキャンでは、ほかの %1 は見つかりませんでした。</translation>
    </message>
    <message>
        <source>None has been heard.</source>
        <translation>今のところ受信していません。</translation>
    </message>
    <message>
        <source>A scan looks further.</source>
        <translation>スキャンでさらに探せます。</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Other traffic</source>
        <translation>その他の通信</translation>
    </message>
    <message>
        <source>%1 identifiers</source>
        <translation>ID %1 個</translation>
    </message>
    <message>
        <source>no room</source>
        <translation>空きなし</translation>
    </message>
    <message>
        <source>Not in the rig</source>
        <translation>リグに未登録</translation>
    </message>
    <message>
        <source>To be added</source>
        <translation>追加予定</translation>
    </message>
    <message>
        <source>Line test</source>
        <translation>回線テスト</translation>
    </message>
    <message>
        <source>%1 of %2 patterns came back right, %3 damaged, %4 not at all.</source>
        <translation>%2 パターン中、正常 %1、破損 %3、無応答 %4。</translation>
    </message>
    <message>
        <source>They took %1 to %2 ms.</source>
        <translation>所要時間は %1〜%2 ms でした。</translation>
    </message>
    <message>
        <source>A good line loses none. Check the termination, the shield and the common ground, or lower the rate.</source>
        <translation>良好な回線では 1 つも失われません。終端抵抗、シールド、共通グランドを確認するか、通信速度を下げてください。</translation>
    </message>
    <message>
        <source>The chain was not searched, because the rig would take other supplies for its own. Disconnect, then scan again.</source>
        <translation>リグが別の電源を自分の機器と取り違えるため、マルチドロップ接続は探しませんでした。切断してから、もう一度スキャンしてください。</translation>
    </message>
    <message>
        <source>Other rates and parities were not tried, because the rig is using the port. Disconnect, then scan again.</source>
        <translation>リグがポートを使用中のため、ほかの通信速度とパリティは試しませんでした。切断してから、もう一度スキャンしてください。</translation>
    </message>
    <message>
        <source>Bus load</source>
        <translation>バス負荷</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>フレーム/秒</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>受信</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Error frames</source>
        <translation>エラーフレーム</translation>
    </message>
    <message>
        <source>Bus-off</source>
        <translation>バスオフ</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>未送信</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>応答時間</translation>
    </message>
    <message>
        <source>Fastest, slowest</source>
        <translation>最短、最長</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>Time-outs</source>
        <translation>タイムアウト</translation>
    </message>
    <message>
        <source>CRC errors</source>
        <translation>CRC エラー</translation>
    </message>
    <message>
        <source>Garbled</source>
        <translation>不正な応答</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>例外応答</translation>
    </message>
    <message>
        <source>It answers at every address.</source>
        <translation>どのアドレスにも応答します。</translation>
    </message>
    <message>
        <source>It answers, but is no model that Rigdeck knows.</source>
        <translation>応答しますが、Rigdeck の知らない機種です。</translation>
    </message>
    <message>
        <source>Address %1 gave a damaged reply. Two units may share it, or its parity may differ.</source>
        <translation>アドレス %1 から壊れた応答がありました。アドレスの重複か、パリティの違いが考えられます。</translation>
    </message>
    <message>
        <source>The chain could not be searched. %1</source>
        <translation>マルチドロップ接続を探せませんでした。%1</translation>
    </message>
    <message>
        <source>One request reads at most 125 registers, and none beyond 65535.</source>
        <translation>1 回に読めるのは 125 レジスタまでで、65535 を超えては読めません。</translation>
    </message>
    <message>
        <source>Only coils and holding registers can be written.</source>
        <translation>書き込めるのはコイルと保持レジスタだけです。</translation>
    </message>
    <message>
        <source>“%1” does not fit the type %2.</source>
        <translation>「%1」は %2 型に収まりません。</translation>
    </message>
    <message>
        <source>Raw frames and registers go past the rig&apos;s limits and every check. They can switch an output on or start a motor, and even a read can clear a register.</source>
        <translation>フレームやレジスタの直接送信は、リグの制限やすべての検査を通りません。出力が入ったりモータが動いたりすることがあり、読み出しだけで消えるレジスタもあります。</translation>
    </message>
    <message>
        <source>“%1” is no register number. Those have five or six digits, such as 40001 or 300010.</source>
        <translation>「%1」はレジスタ番号ではありません。40001 や 300010 のように 5 桁か 6 桁で入力してください。</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from %2 to %3.</source>
        <translation>「%1」は %2〜%3 の整数ではありません。</translation>
    </message>
    <message>
        <source>Another Modbus device</source>
        <translation>その他の Modbus 機器</translation>
    </message>
    <message>
        <source>This selects each chain address in turn, and then the first again. That can put a supply in remote mode. No other program may be using the chain.</source>
        <translation>各チェーンアドレスを順に選択し、最後に元へ戻します。電源がリモート状態になることがあります。ほかのプログラムから使用しないでください。</translation>
    </message>
    <message>
        <source>“%1” is no part of the set-up, so it is left alone.</source>
        <translation>「%1」は保存対象の設定ではないため、変更しません。</translation>
    </message>
    <message>
        <source>These are the settings of a %1, but “%2” is a %3.</source>
        <translation>これは %1 の設定ですが、「%2」は %3 です。</translation>
    </message>
    <message>
        <source>The file holds no settings. Save them again.</source>
        <translation>ファイルに設定がありません。保存し直してください。</translation>
    </message>
    <message>
        <source>Switch the output off first.</source>
        <translation>先に出力をオフにしてください。</translation>
    </message>
    <message>
        <source>The unit keeps %1.</source>
        <translation>機器の値は %1 のままです。</translation>
    </message>
    <message>
        <source>Give the identifier in hexadecimal, such as 117.</source>
        <translation>ID は 117 のように 16 進数で入力してください。</translation>
    </message>
    <message>
        <source>An identifier goes up to 7FF, or with 29 bits up to 1FFFFFFF.</source>
        <translation>ID は 7FF まで、29 ビットでは 1FFFFFFF までです。</translation>
    </message>
    <message>
        <source>Give up to 8 bytes, each as two hexadecimal digits, such as 42 40 00 00.</source>
        <translation>42 40 00 00 のように、16 進数 2 桁ずつで 8 バイトまで入力してください。</translation>
    </message>
    <message>
        <source>Write a frame as 117#42400000, with three digits for an 11-bit identifier and eight for a 29-bit one.</source>
        <translation>フレームは 117#42400000 のように書きます。ID は 11 ビットなら 3 桁、29 ビットなら 8 桁です。</translation>
    </message>
    <message>
        <source>Channel %1 is no link of the rig, so its %2 frames were left out.</source>
        <translation>チャネル %1 はリグのリンクではないため、その %2 フレームは除きました。</translation>
    </message>
    <message>
        <source>The trace has no readings of: %1. Check the rig&apos;s addresses.</source>
        <translation>次の機器の測定値がトレースにありません: %1。リグのアドレスを確認してください。</translation>
    </message>
    <message>
        <source>The trace has no date, so the log&apos;s clock times count from 1970.</source>
        <translation>トレースに日付がないため、ログの時刻は 1970 年から数えています。</translation>
    </message>
    <message>
        <source>Decoded from a trace (%1).</source>
        <translation>トレース(%1)から変換しました。</translation>
    </message>
    <message>
        <source>Cancelled. The log %1 ends early.</source>
        <translation>中止しました。ログ %1 は途中で終わっています。</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>ファイル %1 がありません。</translation>
    </message>
    <message>
        <source>%1:%2: unknown lines, which were skipped: %3. The first is “%4”.</source>
        <translation>%1:%2: 不明な行を %3 行読み飛ばしました。最初の行は「%4」です。</translation>
    </message>
    <message>
        <source>%1:%2: the time goes back (%3 in all). What follows is joined on, so its clock times are not the file&apos;s.</source>
        <translation>%1:%2: 時刻が戻っています(全 %3 か所)。以降は続けてつないだため、時刻はファイルと一致しません。</translation>
    </message>
    <message>
        <source>The disk fell behind, and the trace %1 lacks %2 frames.</source>
        <translation>ディスクが追いつかず、トレース %1 から %2 フレームが欠けました。</translation>
    </message>
    <message>
        <source>Channel %1 of the trace is taken for the link “%2”.</source>
        <translation>トレースのチャネル %1 をリンク「%2」として扱います。</translation>
    </message>
    <message>
        <source>%1 has no channel “%2”. It has: %3.</source>
        <translation>%1 にチャネル「%2」はありません。あるのは %3 です。</translation>
    </message>
    <message>
        <source>Open a trace…</source>
        <translation>トレースを開く…</translation>
    </message>
    <message>
        <source>Identifier map</source>
        <translation>ID マップ</translation>
    </message>
    <message>
        <source>Save and restore settings</source>
        <translation>設定の保存と復元</translation>
    </message>
    <message>
        <source>Your notes: who, where, what was changed</source>
        <translation>メモ: 担当者、場所、変更した内容など</translation>
    </message>
    <message>
        <source>Identity, settings, statistics and checks of every instrument, in the window&apos;s language.</source>
        <translation>全機器の識別情報、設定、統計、点検結果を、ウィンドウの言語で出力します。</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>報告書</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>報告書を %1 に保存しました。</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>PDF で保存…</translation>
    </message>
    <message>
        <source>Reset counters</source>
        <translation>数え直す</translation>
    </message>
    <message>
        <source>Scan its link</source>
        <translation>このリンクをスキャン</translation>
    </message>
    <message>
        <source>Clashes with: %1</source>
        <translation>重複: %1</translation>
    </message>
    <message>
        <source>Move it from %1, at the unit and in the rig</source>
        <translation>機器とリグの両方で %1 から変更してください</translation>
    </message>
    <message>
        <source>It needs another bus</source>
        <translation>別のバスが必要です</translation>
    </message>
    <message>
        <source>Make room for</source>
        <translation>追加する台数</translation>
    </message>
    <message>
        <source>Propose a free layout</source>
        <translation>空き配置を提案</translation>
    </message>
    <message>
        <source>The rig has no CAN link. Add one under Set-up.</source>
        <translation>リグに CAN リンクがありません。「構成」で追加してください。</translation>
    </message>
    <message>
        <source>%1 patterns</source>
        <translation>%1 パターン</translation>
    </message>
    <message>
        <source>The instrument echoes one pattern after another, while its readings go on. The result goes into the report.</source>
        <translation>測定を続けながら、機器にパターンを次々と返させます。結果は報告書に載ります。</translation>
    </message>
    <message>
        <source>Start the test</source>
        <translation>テスト開始</translation>
    </message>
    <message>
        <source>No instrument of this rig has a loopback. Diagnosis counts a link&apos;s errors instead.</source>
        <translation>このリグにループバックのある機器はありません。リンクのエラーは診断で数えられます。</translation>
    </message>
    <message>
        <source>Bus monitor</source>
        <translation>バスモニタ</translation>
    </message>
    <message>
        <source>Stop the trace (%1)</source>
        <translation>トレース停止 (%1)</translation>
    </message>
    <message>
        <source>Record a trace…</source>
        <translation>トレースを記録…</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>受信のみ</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Identifier (hex)</source>
        <translation>ID(16 進)</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>High first</source>
        <translation>上位が先</translation>
    </message>
    <message>
        <source>Low first</source>
        <translation>下位が先</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>個数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Raw frame</source>
        <translation>フレームの直接送信</translation>
    </message>
    <message>
        <source>Raw register</source>
        <translation>レジスタの直接操作</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>ロック解除</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>ロック</translation>
    </message>
    <message>
        <source>Unlock…</source>
        <translation>ロック解除…</translation>
    </message>
    <message>
        <source>Unlocked: nothing is checked, and everything is logged.</source>
        <translation>ロック解除中: 検査は行われず、すべて記録されます。</translation>
    </message>
    <message>
        <source>Commissioning report: %1</source>
        <translation>立ち上げ報告書: %1</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>点検</translation>
    </message>
    <message>
        <source>Counted over %1.</source>
        <translation>集計時間 %1。</translation>
    </message>
    <message>
        <source>Write a commissioning report as a PDF</source>
        <translation>立ち上げ報告書を PDF で書き出します</translation>
    </message>
    <message>
        <source>A new file</source>
        <translation>新しいファイル</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>スキャン</translation>
    </message>
    <message>
        <source>It listens to CAN and asks Modbus addresses 1 to 31. It changes no output and no stored setting.</source>
        <translation>CAN は受信のみ、Modbus はアドレス 1〜31 に問い合わせます。出力や保存された設定は変更しません。</translation>
    </message>
    <message>
        <source>About a minute and a half.</source>
        <translation>1 分半ほどかかります。</translation>
    </message>
    <message>
        <source>Eighteen times as long. The rig must be disconnected.</source>
        <translation>18 倍の時間がかかります。リグを切断しておいてください。</translation>
    </message>
    <message>
        <source>Start the scan</source>
        <translation>スキャン開始</translation>
    </message>
    <message>
        <source>The scan has finished. Found: %1.</source>
        <translation>スキャンが終わりました。検出: %1 台。</translation>
    </message>
    <message>
        <source>In the rig as “%1”</source>
        <translation>「%1」として登録済み</translation>
    </message>
    <message>
        <source>Confirm and add…</source>
        <translation>確認して追加…</translation>
    </message>
    <message>
        <source>Add to the rig</source>
        <translation>リグに追加</translation>
    </message>
    <message>
        <source>The link&apos;s other instruments use another rate or parity. Change this unit, or edit the link.</source>
        <translation>このリンクのほかの機器は、別の通信速度かパリティを使っています。この機器を変更するか、リンクを編集してください。</translation>
    </message>
    <message>
        <source>All links</source>
        <translation>すべてのリンク</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>根拠</translation>
    </message>
    <message>
        <source>Add a link first: the adapter or network address to look on.</source>
        <translation>まず、探す先のアダプタやネットワークアドレスをリンクとして追加してください。</translation>
    </message>
    <message>
        <source>For swapping a unit: save the old one&apos;s settings, then compare the new one with the file and restore them. Outputs and motion are never part of it.</source>
        <translation>機器の交換用です。古い機器の設定を保存し、新しい機器をファイルと比較して復元します。出力や運転は対象になりません。</translation>
    </message>
    <message>
        <source>The settings are in %1.</source>
        <translation>設定を %1 に保存しました。</translation>
    </message>
    <message>
        <source>The unit has changed since it was compared. Look at the list again.</source>
        <translation>比較のあとで機器の設定が変わりました。一覧をもう一度確認してください。</translation>
    </message>
    <message>
        <source>Compare with a file first. What differs can then be restored.</source>
        <translation>先にファイルと比較してください。異なる設定を復元できます。</translation>
    </message>
    <message>
        <source>Restore these settings</source>
        <translation>この設定を復元</translation>
    </message>
    <message>
        <source>Save its settings…</source>
        <translation>設定を保存…</translation>
    </message>
    <message>
        <source>Compare with a file…</source>
        <translation>ファイルと比較…</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>設定項目</translation>
    </message>
    <message>
        <source>In the unit</source>
        <translation>機器の値</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>ファイルの値</translation>
    </message>
    <message>
        <source>No instrument of this rig has settings that its bus can reach.</source>
        <translation>このリグには、バスから扱える設定のある機器がありません。</translation>
    </message>
    <message>
        <source>REPLAY</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Reading the trace…</source>
        <translation>トレースを読み込んでいます…</translation>
    </message>
    <message>
        <source>%1, %2 frames. Nothing here is live, and nothing is sent.</source>
        <translation>%1、%2 フレーム。表示は現在の値ではなく、何も送信しません。</translation>
    </message>
    <message>
        <source>Open its rig first, to see the frames in words.</source>
        <translation>フレームを言葉で見るには、先にそのリグを開いてください。</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>再生速度</translation>
    </message>
    <message>
        <source>Decode channel</source>
        <translation>解読するチャネル</translation>
    </message>
    <message>
        <source>Turn into a log</source>
        <translation>ログに変換</translation>
    </message>
    <message>
        <source>Frames of %1</source>
        <translation>%1 のフレーム</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>Rate and count</source>
        <translation>頻度と回数</translation>
    </message>
    <message>
        <source>By identifier</source>
        <translation>ID 別</translation>
    </message>
    <message>
        <source>Scrolling</source>
        <translation>時系列</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>絞り込み</translation>
    </message>
    <message>
        <source>Filter: 117, 100-17F, a name, a word, tx; “-” excludes</source>
        <translation>絞り込み: 117、100-17F、名前、語句、tx。「-」で除外</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>No traffic to show.</source>
        <translation>表示する通信がありません。</translation>
    </message>
    <message>
        <source>Select a row to read all of it.</source>
        <translation>行を選ぶと全文を表示します。</translation>
    </message>
    <message>
        <source>COMMISSION</source>
        <translation>立ち上げ</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>診断</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>補助ツール</translation>
    </message>
    <message>
        <source>The trace is in %1: %2 frames.</source>
        <translation>トレースを %1 に保存しました: %2 フレーム。</translation>
    </message>
    <message>
        <source>The adapter refused this bit rate, or to open.</source>
        <translation>アダプタがこのビットレート、またはオープンを拒否しました。</translation>
    </message>
    <message>
        <source>Its CAN time-out is on, so it stops with an error unless a host keeps talking to it.</source>
        <translation>CAN タイムアウトが有効なため、ホストが通信を続けないとエラーで停止します。</translation>
    </message>
    <message>
        <source>Chain address %1 could not be selected again, so commands may reach another supply. Give each supply its “address” in the rig, or switch the first one off and on.</source>
        <translation>チェーンアドレス %1 を選択し直せなかったため、指令が別の電源に届くおそれがあります。リグで各電源に「address」を指定するか、先頭の電源を入れ直してください。</translation>
    </message>
    <message>
        <source>This sends each model&apos;s query on every identifier that it could have and that is not in use. To a device of another make such a frame may be a command. A supply that is found is left on CAN, with its front panel locked. If its CAN time-out is on, it then stops: do not probe while a supply runs from its panel.</source>
        <translation>各機種の問い合わせを、その機種が取りうる未使用の ID すべてに送ります。他社の機器には指令になることがあります。見つかった電源は CAN 制御のままとなり、前面パネルがロックされます。CAN タイムアウトが有効だとその後停止するため、パネルで運転中の電源があるときは使わないでください。</translation>
    </message>
    <message>
        <source>Restoring the settings of “%1” was interrupted. Compare them again.</source>
        <translation>「%1」の設定の復元が中断されました。もう一度比較してください。</translation>
    </message>
    <message>
        <source>%1: %2 frames are stamped earlier than one before them, so the times are wrong. Record with absolute time stamps (candump -L).</source>
        <translation>%1: %2 フレームの時刻が前のフレームより古いため、時刻は正しくありません。絶対時刻で記録してください(candump -L)。</translation>
    </message>
    <message>
        <source>sending</source>
        <translation>送信中</translation>
    </message>
    <message>
        <source>listening</source>
        <translation>受信中</translation>
    </message>
    <message>
        <source>%1 was not sent. Add %2=1 after its values.</source>
        <translation>%1 は送信されていません。値の後に %2=1 を付けてください。</translation>
    </message>
    <message>
        <source>None of its messages is on the bus, such as %1. Check the power, the bit rate, and that %2 is its file.</source>
        <translation>%1 など、この機器のメッセージがバス上にありません。電源、ビットレート、%2 がこの機器のファイルであることを確認してください。</translation>
    </message>
    <message>
        <source>The nearest value that the signal can have is outside the rig&apos;s limit.</source>
        <translation>信号が取れる最も近い値がリグの制限値を外れています。</translation>
    </message>
    <message>
        <source>%1 is no longer sent, because the instrument fell silent.</source>
        <translation>機器が応答しなくなったため、%1 の送信をやめました。</translation>
    </message>
    <message>
        <source>Sending has ended and any stop values have gone out. No reading confirms it.</source>
        <translation>送信を終了し、停止値があれば送信しました。測定値による確認はありません。</translation>
    </message>
    <message>
        <source>DBC file</source>
        <translation>DBC ファイル</translation>
    </message>
    <message>
        <source>Then choose its messages on the next tab.</source>
        <translation>次のタブでメッセージを選びます。</translation>
    </message>
    <message>
        <source>Usual cycle time [ms]</source>
        <translation>標準の周期 [ms]</translation>
    </message>
    <message>
        <source>For messages that the file gives none. After three, a reading is stale.</source>
        <translation>ファイルに周期がないメッセージ用です。3 周期届かないと古い値になります。</translation>
    </message>
    <message>
        <source>J1939 source address</source>
        <translation>J1939 送信元アドレス</translation>
    </message>
    <message>
        <source>Needed only if several devices send the same group.</source>
        <translation>複数の機器が同じグループを送る場合にだけ必要です。</translation>
    </message>
    <message>
        <source>No signal is used. Choose a file that has some, and at least one of its messages.</source>
        <translation>使う信号がありません。信号のあるファイルと、そのメッセージを 1 つ以上選んでください。</translation>
    </message>
    <message>
        <source>A signal of a message that is sent cannot be called “send” or “cyclic”. Rename it in the file.</source>
        <translation>送信するメッセージの信号名に「send」「cyclic」は使えません。ファイル内で名前を変えてください。</translation>
    </message>
    <message>
        <source>Send %1 once</source>
        <translation>%1 を 1 回送信</translation>
    </message>
    <message>
        <source>Send %1 every %2 ms</source>
        <translation>%1 を %2 ms ごとに送信</translation>
    </message>
    <message>
        <source>The message has no signal “%1”.</source>
        <translation>このメッセージに信号「%1」はありません。</translation>
    </message>
    <message>
        <source>“%1” is no signal that is read. Write it as Message.Signal.</source>
        <translation>「%1」は受信する信号ではありません。メッセージ.信号 の形で書いてください。</translation>
    </message>
    <message>
        <source>%1 has no message “%2”. The nearest is “%3”.</source>
        <translation>%1 にメッセージ「%2」はありません。最も近いのは「%3」です。</translation>
    </message>
    <message>
        <source>Correct it, or leave “%1” out of “messages”.</source>
        <translation>修正するか、「messages」から「%1」を外してください。</translation>
    </message>
    <message>
        <source>One instrument can have %1 signals. Name the messages that you need in “messages”.</source>
        <translation>1 台の機器で使える信号は %1 個までです。必要なメッセージを「messages」に指定してください。</translation>
    </message>
    <message>
        <source>This looks like a signal, but does not start with SG_.</source>
        <translation>信号のようですが、SG_ で始まっていません。</translation>
    </message>
    <message>
        <source>the identifier</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>the name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>the length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>The identifier has more than 29 bits.</source>
        <translation>ID が 29 ビットを超えています。</translation>
    </message>
    <message>
        <source>“%1” has the identifier or the name of an earlier message. Remove one of them.</source>
        <translation>「%1」の ID または名前が前のメッセージと同じです。どちらかを削除してください。</translation>
    </message>
    <message>
        <source>A signal comes before any message. Put a BO_ line above it.</source>
        <translation>メッセージより前に信号があります。上に BO_ の行を置いてください。</translation>
    </message>
    <message>
        <source>the start bit</source>
        <translation>開始ビット</translation>
    </message>
    <message>
        <source>the byte order</source>
        <translation>バイト順</translation>
    </message>
    <message>
        <source>the factor</source>
        <translation>係数</translation>
    </message>
    <message>
        <source>the offset</source>
        <translation>オフセット</translation>
    </message>
    <message>
        <source>the minimum</source>
        <translation>最小値</translation>
    </message>
    <message>
        <source>the maximum</source>
        <translation>最大値</translation>
    </message>
    <message>
        <source>the unit in quotes</source>
        <translation>引用符で囲んだ単位</translation>
    </message>
    <message>
        <source>“%1” is neither M nor m with a number. Is a “:” missing?</source>
        <translation>「%1」は M でも番号付きの m でもありません。「:」が抜けていませんか。</translation>
    </message>
    <message>
        <source>the text in quotes</source>
        <translation>引用符で囲んだ文字列</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>the type</source>
        <translation>型</translation>
    </message>
    <message>
        <source>“%1” has %2 bits. A signal has 1 to 64, a float 32 and a double 64.</source>
        <translation>「%1」は %2 ビットです。信号は 1～64、float は 32、double は 64 ビットです。</translation>
    </message>
    <message>
        <source>“%1” reaches beyond its message&apos;s %2 bytes. Check its start bit and byte order.</source>
        <translation>「%1」がメッセージの %2 バイトをはみ出しています。開始ビットとバイト順を確認してください。</translation>
    </message>
    <message>
        <source>“%1” has a factor of 0.</source>
        <translation>「%1」の係数が 0 です。</translation>
    </message>
    <message>
        <source>“%1” is multiplexed, but it is not clear by which signal. Mark one with M, or add SG_MUL_VAL_.</source>
        <translation>「%1」は多重化されていますが、どの信号で選ぶのか分かりません。1 つに M を付けるか、SG_MUL_VAL_ を追加してください。</translation>
    </message>
    <message>
        <source>“%1” is longer than one frame, which Rigdeck does not put together.</source>
        <translation>「%1」は 1 フレームより長く、Rigdeck は分割フレームを結合しません。</translation>
    </message>
    <message>
        <source>A quotation is never closed. Add its “&quot;”.</source>
        <translation>引用符が閉じていません。「&quot;」を追加してください。</translation>
    </message>
    <message>
        <source>%1, from 0 to %2,</source>
        <translation>%1（0～%2）</translation>
    </message>
    <message>
        <source>%1: %2 is missing at the end.</source>
        <translation>%1: 末尾に %2 がありません。</translation>
    </message>
    <message>
        <source>%1: %2 should stand where “%3” is.</source>
        <translation>%1: 「%3」の位置には %2 が必要です。</translation>
    </message>
    <message>
        <source>CAN FD data rate [bit/s]</source>
        <translation>CAN FD データレート [bit/s]</translation>
    </message>
    <message>
        <source>Only for a bus with CAN FD.</source>
        <translation>CAN FD のバスでのみ指定します。</translation>
    </message>
    <message>
        <source>a list of names in [ ], each in double quotes</source>
        <translation>[ ] で囲み、各名前を二重引用符で囲んだリスト</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MB. Take out what is not needed.</source>
        <translation>%1 は %2 MB を超えています。不要な部分を削除してください。</translation>
    </message>
    <message>
        <source>answering</source>
        <translation>応答あり</translation>
    </message>
    <message>
        <source>Cannot be read: %1. %2 Check the map&apos;s addresses.</source>
        <translation>読み出せません: %1。%2 マップのアドレスを確認してください。</translation>
    </message>
    <message>
        <source>Check that the device has address %1, and the link&apos;s settings.</source>
        <translation>機器のアドレスが %1 であることと、リンクの設定を確認してください。</translation>
    </message>
    <message>
        <source>It cannot be 0. Leave it empty for 1.</source>
        <translation>0 にはできません。1 なら空欄にしてください。</translation>
    </message>
    <message>
        <source>%1 is not in the table “%2”.</source>
        <translation>%1 はテーブル「%2」にありません。</translation>
    </message>
    <message>
        <source>Coils and discrete inputs have the type bit.</source>
        <translation>コイルと入力ステータスの型は bit です。</translation>
    </message>
    <message>
        <source>A name is letters, digits and “_”, starting with a letter. Put other text in the column “label”.</source>
        <translation>名前は文字で始まり、文字・数字・「_」からなります。その他の文字列は「label」列に書いてください。</translation>
    </message>
    <message>
        <source>“%1” does not fit. Write them as 0=off|1=cool|2=heat.</source>
        <translation>「%1」は形式が違います。0=off|1=cool|2=heat のように書いてください。</translation>
    </message>
    <message>
        <source>Write it as 5..35.</source>
        <translation>5..35 のように書いてください。</translation>
    </message>
    <message>
        <source>Put the lower end first, and keep within what the type can hold.</source>
        <translation>下限を先に書き、型の範囲内に収めてください。</translation>
    </message>
    <message>
        <source>Text, and one bit of a register, can only be read.</source>
        <translation>文字列とレジスタの 1 ビットは読み出し専用です。</translation>
    </message>
    <message>
        <source>Only what can be written can have one. Set its access to rw.</source>
        <translation>書き込める行にだけ指定できます。access を rw にしてください。</translation>
    </message>
    <message>
        <source>The map needs one column of addresses: “wire address”, counted from 0, or “register number”, such as 40001. It must agree with “addresses” in the rig.</source>
        <translation>マップにはアドレスの列が 1 つ必要です。0 から数える「wire address」か、40001 などの「register number」です。リグの「addresses」と一致させてください。</translation>
    </message>
    <message>
        <source>Say how “address” counts: head the column “wire address” if from 0, or “register number” if as in 40001. Or set “addresses” in the rig.</source>
        <translation>「address」の数え方を指定してください。0 からなら見出しを「wire address」、40001 形式なら「register number」にします。リグの「addresses」でも指定できます。</translation>
    </message>
    <message>
        <source>These columns are not read: %1.</source>
        <translation>次の列は読み込まれません: %1。</translation>
    </message>
    <message>
        <source>The map is too long. Take out what is not needed.</source>
        <translation>マップが長すぎます。不要な部分を削除してください。</translation>
    </message>
    <message>
        <source>Register map</source>
        <translation>レジスタマップ</translation>
    </message>
    <message>
        <source>A CSV file. Or leave it empty, and type the map on the next tab.</source>
        <translation>CSV ファイルです。空欄にして次のタブで入力することもできます。</translation>
    </message>
    <message>
        <source>The column “address” holds</source>
        <translation>「address」列の内容</translation>
    </message>
    <message>
        <source>Wire addresses, from 0</source>
        <translation>伝送アドレス（0 から）</translation>
    </message>
    <message>
        <source>Numbers, such as 40001</source>
        <translation>番号（40001 など）</translation>
    </message>
    <message>
        <source>Not needed if the column&apos;s heading says it.</source>
        <translation>列の見出しで分かる場合は不要です。</translation>
    </message>
    <message>
        <source>Always write with function 16</source>
        <translation>常にファンクション 16 で書く</translation>
    </message>
    <message>
        <source>There are two columns for “%1”. Remove one.</source>
        <translation>「%1」の列が 2 つあります。1 つ削除してください。</translation>
    </message>
    <message>
        <source>There is no header. Start with a line such as: %1</source>
        <translation>見出しがありません。次のような行で始めてください: %1</translation>
    </message>
    <message>
        <source>%1–%2 of %3</source>
        <translation>%3 件中 %1～%2</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Print a DBC file for the built-in CAN instruments</source>
        <translation>内蔵 CAN 機器の DBC ファイルを出力します</translation>
    </message>
    <message>
        <source>“rigdeck set” exits at once, so it cannot keep sending. Use “%1.send=1”, or the window.</source>
        <translation>「rigdeck set」はすぐ終了するため、送信を続けられません。「%1.send=1」かウィンドウを使ってください。</translation>
    </message>
    <message>
        <source>Frames of “%1” are left out, because an instrument on another link has their identifiers. Export from a rig with one CAN link.</source>
        <translation>別のリンクの機器と ID が重なるため、「%1」のフレームを省きました。CAN リンクが 1 つのリグから書き出してください。</translation>
    </message>
    <message>
        <source>The rig has no built-in CAN instrument.</source>
        <translation>このリグには内蔵の CAN 機器がありません。</translation>
    </message>
    <message>
        <source>Export a DBC file…</source>
        <translation>DBC ファイルを書き出す…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation>行を削除</translation>
    </message>
    <message>
        <source>%1 holds something else by now. Give the map another file name.</source>
        <translation>%1 の内容が変わっています。マップに別のファイル名を付けてください。</translation>
    </message>
    <message>
        <source>Value now</source>
        <translation>現在値</translation>
    </message>
    <message>
        <source>Table: coil, discrete, input, holding. Type: bit, bit:3, uint16, int32, float32, text:8… Access: r, rw, w. Range: 5..35. Choices: 0=off|1=on.</source>
        <translation>table: coil, discrete, input, holding。type: bit, bit:3, uint16, int32, float32, text:8…。access: r, rw, w。range: 5..35。choices: 0=off|1=on。</translation>
    </message>
    <message>
        <source>Read these</source>
        <translation>これらを受信</translation>
    </message>
    <message>
        <source>Read none of these</source>
        <translation>これらを受信しない</translation>
    </message>
    <message>
        <source>A message that is ticked under Send goes out only when you start it on the panel. Stop All sends its stop values, written as Enable=0; Limit=0.</source>
        <translation>「送信」にチェックしたメッセージは、パネルで開始したときだけ送られます。全停止は Enable=0; Limit=0 の形の停止値を送ります。</translation>
    </message>
    <message>
        <source>A stop is confirmed by</source>
        <translation>停止を確認する値</translation>
    </message>
    <message>
        <source>Cycle [ms]</source>
        <translation>周期 [ms]</translation>
    </message>
    <message>
        <source>Stop values</source>
        <translation>停止値</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Without “stop”, Stop All only ends the sending. Give the values that stop the instrument, or {} if that is enough.</source>
        <translation>「stop」がないと、全停止は送信をやめるだけです。機器を止める値を指定するか、それで十分なら {} と書いてください。</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put quotes around a cell with a comma, such as a decimal comma.</source>
        <translation>行のセルが見出しより多くなっています。小数点のカンマなど、カンマを含むセルは引用符で囲んでください。</translation>
    </message>
    <message>
        <source>One bit of a register has the type bit, as in bit:3.</source>
        <translation>レジスタの 1 ビットは、bit:3 のように型を bit にします。</translation>
    </message>
    <message>
        <source>The map needs a register that can be read, to tell whether the unit answers. Add a row.</source>
        <translation>機器の応答を確かめるため、読み出せるレジスタが必要です。行を追加してください。</translation>
    </message>
    <message>
        <source>First values</source>
        <translation>初期値</translation>
    </message>
    <message>
        <source>an alarm</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>a sequence</source>
        <translation>シーケンス</translation>
    </message>
    <message>
        <source>a remote client</source>
        <translation>リモートクライアント</translation>
    </message>
    <message>
        <source>Sequences (*.seq)</source>
        <translation>シーケンス (*.seq)</translation>
    </message>
    <message>
        <source>Alarm “%1”.</source>
        <translation>アラーム「%1」。</translation>
    </message>
    <message>
        <source>%1 is invalid</source>
        <translation>%1 が無効です</translation>
    </message>
    <message>
        <source>%1 cannot be worked out</source>
        <translation>%1 を計算できません</translation>
    </message>
    <message>
        <source>%1 does not arrive</source>
        <translation>%1 が届きません</translation>
    </message>
    <message>
        <source>“%1” is no instrument that can be stopped. These can: %2.</source>
        <translation>「%1」は停止できる機器ではありません。停止できるのは %2 です。</translation>
    </message>
    <message>
        <source>The action “stop”, and no other, needs the names of the instruments to stop.</source>
        <translation>動作が「stop」のときだけ、停止する機器の名前が必要です。</translation>
    </message>
    <message>
        <source>The alarm “%1”: %2</source>
        <translation>アラーム「%1」: %2</translation>
    </message>
    <message>
        <source>Hysteresis needs the form “channel &gt; number” or “channel &lt; number”. Use a computed channel.</source>
        <translation>ヒステリシスは「チャネル &gt; 数値」か「チャネル &lt; 数値」の形でだけ使えます。演算チャネルを使ってください。</translation>
    </message>
    <message>
        <source>The alarm rules were changed.</source>
        <translation>アラームのルールを変更しました。</translation>
    </message>
    <message>
        <source>Reset from %1.</source>
        <translation>%1からリセットしました。</translation>
    </message>
    <message>
        <source>Acknowledged from %1.</source>
        <translation>%1から確認しました。</translation>
    </message>
    <message>
        <source>Tripped: %1.</source>
        <translation>トリップ: %1。</translation>
    </message>
    <message>
        <source>Raised: %1.</source>
        <translation>発生: %1。</translation>
    </message>
    <message>
        <source>The cause has gone.</source>
        <translation>原因は解消しました。</translation>
    </message>
    <message>
        <source>The alarm “%1” has tripped. Remove its cause, then acknowledge it.</source>
        <translation>アラーム「%1」がトリップしています。原因を取り除いてから確認してください。</translation>
    </message>
    <message>
        <source>The alarm “%1” does not have its readings yet.</source>
        <translation>アラーム「%1」の計測値がまだ届いていません。</translation>
    </message>
    <message>
        <source>“%1” is read only on request, so it cannot be watched.</source>
        <translation>「%1」は要求したときだけ読み出すため、監視できません。</translation>
    </message>
    <message>
        <source>A profile can have %1 rows. Split it.</source>
        <translation>プロファイルは %1 行までです。分割してください。</translation>
    </message>
    <message>
        <source>The profile has no values. Add rows below the header.</source>
        <translation>プロファイルに値がありません。見出しの下に行を追加してください。</translation>
    </message>
    <message>
        <source>A profile cannot write “%1”. Remove the column.</source>
        <translation>プロファイルでは「%1」を書き込めません。この列を削除してください。</translation>
    </message>
    <message>
        <source>“%1” is no time. Write seconds, or hours as in 1:30:00.</source>
        <translation>「%1」は時間ではありません。秒数か、1:30:00 の形で書いてください。</translation>
    </message>
    <message>
        <source>Times count from 0, and must not go back.</source>
        <translation>時間は 0 から数え、逆戻りはできません。</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>設定 %1</translation>
    </message>
    <message>
        <source>Ramp %1 to %2 in %3 s</source>
        <translation>%1 を %3 秒で %2 までランプ</translation>
    </message>
    <message>
        <source>Wait %1 s</source>
        <translation>%1 秒待つ</translation>
    </message>
    <message>
        <source>Wait until %1</source>
        <translation>%1 になるまで待つ</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>判定 %1</translation>
    </message>
    <message>
        <source>Repeat %1 times</source>
        <translation>%1 回繰り返す</translation>
    </message>
    <message>
        <source>Play the profile %1</source>
        <translation>プロファイル %1 を再生</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>メモ: %1</translation>
    </message>
    <message>
        <source>A sequence can have %1 steps. Use “repeat” or a profile.</source>
        <translation>シーケンスは %1 ステップまでです。「repeat」かプロファイルを使ってください。</translation>
    </message>
    <message>
        <source>A step has exactly one of: %1.</source>
        <translation>ステップには次のうち 1 つだけを指定します: %1。</translation>
    </message>
    <message>
        <source>Repeats can be %1 deep.</source>
        <translation>繰り返しの入れ子は %1 段までです。</translation>
    </message>
    <message>
        <source>Give an item and its value.</source>
        <translation>項目とその値を指定してください。</translation>
    </message>
    <message>
        <source>%1 Set “confirm” in this step to go ahead.</source>
        <translation>%1 実行するには、このステップに「confirm」を指定してください。</translation>
    </message>
    <message>
        <source>Only a numeric setting, such as a setpoint, can be ramped.</source>
        <translation>ランプできるのは、設定値などの数値の設定だけです。</translation>
    </message>
    <message>
        <source>Ended by Stop All.</source>
        <translation>全停止で終了しました。</translation>
    </message>
    <message>
        <source>Aborted from %1.</source>
        <translation>%1から中止しました。</translation>
    </message>
    <message>
        <source>Paused. The outputs stay as they are.</source>
        <translation>一時停止中です。出力はそのままです。</translation>
    </message>
    <message>
        <source>Resumed.</source>
        <translation>再開しました。</translation>
    </message>
    <message>
        <source>The alarm “%1” tripped.</source>
        <translation>アラーム「%1」がトリップしました。</translation>
    </message>
    <message>
        <source>The connection to “%1” was lost.</source>
        <translation>「%1」との接続が切れました。</translation>
    </message>
    <message>
        <source>“%1” started.</source>
        <translation>「%1」を開始しました。</translation>
    </message>
    <message>
        <source>round %1 of %2</source>
        <translation>%2 回中 %1 回目</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>未実行</translation>
    </message>
    <message>
        <source>Checks: %1 passed, %2 failed.</source>
        <translation>判定: 合格 %1、不合格 %2。</translation>
    </message>
    <message>
        <source>%1 has no value to start from. Give “from”.</source>
        <translation>%1 に開始値がありません。「from」を指定してください。</translation>
    </message>
    <message>
        <source>%1 could not keep up with the profile, and missed %2 rows.</source>
        <translation>%1 はプロファイルに追従できず、%2 行を飛ばしました。</translation>
    </message>
    <message>
        <source>It did not come true in time (%1).</source>
        <translation>時間内に条件が成立しませんでした（%1）。</translation>
    </message>
    <message>
        <source>%1 is not written, because of the stop.</source>
        <translation>停止したため、%1 は書き込みません。</translation>
    </message>
    <message>
        <source>Run a sequence, with a log and a verdict</source>
        <translation>シーケンスを実行し、ログと合否を残します</translation>
    </message>
    <message>
        <source>A sequence file</source>
        <translation>シーケンスファイル</translation>
    </message>
    <message>
        <source>Only check the file, and connect nothing</source>
        <translation>ファイルの検査だけを行い、接続しません</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 が空です。</translation>
    </message>
    <message>
        <source>Take SCPI-style commands over TCP until Ctrl+C</source>
        <translation>Ctrl+C まで、TCP で SCPI 形式のコマンドを受け付けます</translation>
    </message>
    <message>
        <source>5025 if left out; 0 takes a free one</source>
        <translation>省略すると 5025。0 なら空いているポート</translation>
    </message>
    <message>
        <source>An address of this computer; loopback if left out</source>
        <translation>このコンピュータのアドレス。省略するとループバック</translation>
    </message>
    <message>
        <source>Holds the token that clients must give</source>
        <translation>クライアントに求めるトークンを収めたファイル</translation>
    </message>
    <message>
        <source>Allow writes beyond loopback</source>
        <translation>ループバック以外でも書き込みを許可します</translation>
    </message>
    <message>
        <source>Allow no writes</source>
        <translation>書き込みを禁止します</translation>
    </message>
    <message>
        <source>Where LOG:STARt makes its folders</source>
        <translation>LOG:STARt がフォルダを作る場所</translation>
    </message>
    <message>
        <source>Motion needs a steady stream of commands, and “rigdeck set” exits at once. Use the window, a sequence or “rigdeck serve” to move a drive, and “rigdeck stop” to stop it.</source>
        <translation>モータの運転には指令を送り続ける必要がありますが、「rigdeck set」はすぐに終了します。運転にはウィンドウ、シーケンス、「rigdeck serve」を、停止には「rigdeck stop」を使ってください。</translation>
    </message>
    <message>
        <source>The rig&apos;s alarms stop nothing once “rigdeck set” has ended. “record”, “run” and “serve” keep watch.</source>
        <translation>「rigdeck set」の終了後は、リグのアラームは何も停止しません。監視を続けるのは「record」「run」「serve」です。</translation>
    </message>
    <message>
        <source>A certificate or key file cannot be read, or one of the client&apos;s two is not given.</source>
        <translation>証明書か鍵のファイルを読めないか、クライアントの証明書と鍵の一方が指定されていません。</translation>
    </message>
    <message>
        <source>Write a topic such as lab/rig1, without + or #.</source>
        <translation>lab/rig1 のように、+ と # を含まないトピックを書いてください。</translation>
    </message>
    <message>
        <source>Certificates need TLS. Turn it on.</source>
        <translation>証明書には TLS が必要です。オンにしてください。</translation>
    </message>
    <message>
        <source>Every log has a copy of the rig. Put the password in a file, and name that in “password_file”.</source>
        <translation>リグはすべてのログにコピーされます。パスワードはファイルに入れ、「password_file」で指定してください。</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>1883, or 8883 with TLS, if left empty.</source>
        <translation>空欄なら 1883、TLS では 8883 です。</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>トピック</translation>
    </message>
    <message>
        <source>“rigdeck/” and the rig&apos;s name, if left empty.</source>
        <translation>空欄なら「rigdeck/」とリグの名前です。</translation>
    </message>
    <message>
        <source>Publishing period [ms]</source>
        <translation>配信周期 [ms]</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>ユーザー名</translation>
    </message>
    <message>
        <source>File with the password</source>
        <translation>パスワードのファイル</translation>
    </message>
    <message>
        <source>CA certificate file</source>
        <translation>CA 証明書ファイル</translation>
    </message>
    <message>
        <source>The system&apos;s, if left empty.</source>
        <translation>空欄ならシステムの証明書を使います。</translation>
    </message>
    <message>
        <source>Client certificate file</source>
        <translation>クライアント証明書ファイル</translation>
    </message>
    <message>
        <source>Client key file</source>
        <translation>クライアント鍵ファイル</translation>
    </message>
    <message>
        <source>Publishing to %1 under %2.</source>
        <translation>%1 の %2 以下に配信しています。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 is not reached, and the rig carries on: %2</source>
        <translation>MQTT ブローカー %1 に接続できません。リグは動作を続けます: %2</translation>
    </message>
    <message>
        <source>A recording is already under way.</source>
        <translation>すでに記録中です。</translation>
    </message>
    <message>
        <source>It gave no token.</source>
        <translation>トークンが送られませんでした。</translation>
    </message>
    <message>
        <source>A line was longer than %1 bytes.</source>
        <translation>1 行が %1 バイトを超えました。</translation>
    </message>
    <message>
        <source>It spoke another protocol, such as HTTP.</source>
        <translation>HTTP など、別のプロトコルでした。</translation>
    </message>
    <message>
        <source>It sent faster than the instruments can follow.</source>
        <translation>機器が追従できない速さで送信しました。</translation>
    </message>
    <message>
        <source>Its token was wrong.</source>
        <translation>トークンが違います。</translation>
    </message>
    <message>
        <source>It does not read its answers.</source>
        <translation>応答を読み取っていません。</translation>
    </message>
    <message>
        <source>The remote client %1 was cut off. %2</source>
        <translation>リモートクライアント %1 を切断しました。%2</translation>
    </message>
    <message>
        <source>There is no item “%1” for this. LIST? gives them all.</source>
        <translation>この用途の項目「%1」はありません。LIST? で一覧できます。</translation>
    </message>
    <message>
        <source>Send AUTH with the token first.</source>
        <translation>先に AUTH でトークンを送ってください。</translation>
    </message>
    <message>
        <source>This interface is read-only.</source>
        <translation>このインターフェースは読み取り専用です。</translation>
    </message>
    <message>
        <source>%1 Add ,CONFIRM to go ahead.</source>
        <translation>%1 実行するには ,CONFIRM を付けてください。</translation>
    </message>
    <message>
        <source>Stopping “%1”, because the client that started it has gone.</source>
        <translation>運転を開始したクライアントが切断したため、「%1」を停止します。</translation>
    </message>
    <message>
        <source>Give an IP address of this computer, such as 127.0.0.1.</source>
        <translation>127.0.0.1 など、このコンピュータの IP アドレスを指定してください。</translation>
    </message>
    <message>
        <source>Beyond loopback, a token of at least %1 characters is needed.</source>
        <translation>ループバック以外では、%1 文字以上のトークンが必要です。</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2. Choose another port or address.</source>
        <translation>%1 で待ち受けできません: %2。別のポートかアドレスを選んでください。</translation>
    </message>
    <message>
        <source>The remote interface is on, at %1.</source>
        <translation>リモートインターフェースを %1 でオンにしました。</translation>
    </message>
    <message>
        <source>The remote interface is off.</source>
        <translation>リモートインターフェースをオフにしました。</translation>
    </message>
    <message>
        <source>The remote client %1 has connected.</source>
        <translation>リモートクライアント %1 が接続しました。</translation>
    </message>
    <message>
        <source>The remote client %1 has gone.</source>
        <translation>リモートクライアント %1 が切断しました。</translation>
    </message>
    <message>
        <source>“%1” did NOT confirm its stop. It may still be running; use the hard-wired stop.</source>
        <translation>「%1」の停止を確認できません。まだ動いている可能性があります。ハードワイヤの非常停止を使ってください。</translation>
    </message>
    <message>
        <source>Alarm rule</source>
        <translation>アラームのルール</translation>
    </message>
    <message>
        <source>Give it a name and a condition.</source>
        <translation>名前と条件を入力してください。</translation>
    </message>
    <message>
        <source>Now: %1.</source>
        <translation>現在値: %1。</translation>
    </message>
    <message>
        <source>The rule acts as soon as it is applied.</source>
        <translation>ルールは適用した時点から働きます。</translation>
    </message>
    <message>
        <source>When</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>A channel is above a value</source>
        <translation>チャネルが値を上回る</translation>
    </message>
    <message>
        <source>A channel is below a value</source>
        <translation>チャネルが値を下回る</translation>
    </message>
    <message>
        <source>An expression is true</source>
        <translation>式が成立する</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>ヒステリシス</translation>
    </message>
    <message>
        <source>For at least [s]</source>
        <translation>継続時間 [s]</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>動作</translation>
    </message>
    <message>
        <source>Warn</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Stop these instruments</source>
        <translation>次の機器を停止</translation>
    </message>
    <message>
        <source>Alarm “%1”: %2.</source>
        <translation>アラーム「%1」: %2。</translation>
    </message>
    <message>
        <source>Alarm “%1”, now over: %2.</source>
        <translation>アラーム「%1」（解消済み）: %2。</translation>
    </message>
    <message>
        <source>The outputs stay off for as long as the cause is there.</source>
        <translation>原因がある間、出力はオフのままです。</translation>
    </message>
    <message>
        <source>The cause has gone. Acknowledge, to allow switching on again.</source>
        <translation>原因は解消しました。確認すると、再びオンにできます。</translation>
    </message>
    <message>
        <source>TRIPPED by “%1”: %2.</source>
        <translation>「%1」でトリップ: %2。</translation>
    </message>
    <message>
        <source>No readings</source>
        <translation>計測値なし</translation>
    </message>
    <message>
        <source>Watching</source>
        <translation>監視中</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>トリップ</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>発生中</translation>
    </message>
    <message>
        <source>%1, acknowledged</source>
        <translation>%1、確認済み</translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation>%1 を停止</translation>
    </message>
    <message>
        <source>Beep until acknowledged</source>
        <translation>確認するまで音を鳴らす</translation>
    </message>
    <message>
        <source>Add a rule…</source>
        <translation>ルールを追加…</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>A rule that stops also trips when one of its readings is invalid or missing. Instruments&apos; own faults appear here without a rule.</source>
        <translation>停止するルールは、計測値が無効か届かないときにもトリップします。機器自身の異常は、ルールがなくてもここに表示されます。</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 が %2 継続</translation>
    </message>
    <message>
        <source>Instrument&apos;s own</source>
        <translation>機器自身の異常</translation>
    </message>
    <message>
        <source>Choose a rule first.</source>
        <translation>先にルールを選んでください。</translation>
    </message>
    <message>
        <source>Remove the alarm “%1”? Nothing will watch for it any more.</source>
        <translation>アラーム「%1」を削除しますか。この条件は監視されなくなります。</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>発生時刻</translation>
    </message>
    <message>
        <source>Condition or cause</source>
        <translation>条件または原因</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>すべて確認</translation>
    </message>
    <message>
        <source>Sequence paused</source>
        <translation>シーケンス一時停止中</translation>
    </message>
    <message>
        <source>Sequence %1 %</source>
        <translation>シーケンス %1 %</translation>
    </message>
    <message>
        <source>Remote clients: %1</source>
        <translation>リモートクライアント: %1</translation>
    </message>
    <message>
        <source>A port is a number up to 65535.</source>
        <translation>ポートは 65535 までの数値です。</translation>
    </message>
    <message>
        <source>Listening. For PyVISA: %1</source>
        <translation>待ち受け中です。PyVISA では: %1</translation>
    </message>
    <message>
        <source>It is off whenever a rig is opened. Any address but loopback needs a token, which travels unencrypted.</source>
        <translation>リグを開いたときは常にオフです。ループバック以外のアドレスにはトークンが必要で、トークンは暗号化されずに送られます。</translation>
    </message>
    <message>
        <source>No token yet</source>
        <translation>トークン未提示</translation>
    </message>
    <message>
        <source>Take commands from other programs</source>
        <translation>他のプログラムからのコマンドを受け付ける</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>トークン</translation>
    </message>
    <message>
        <source>Clients may write</source>
        <translation>クライアントの書き込みを許可</translation>
    </message>
    <message>
        <source>Clients</source>
        <translation>クライアント</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド数</translation>
    </message>
    <message>
        <source>Name a broker to publish readings, alarms and online state. Nothing is ever taken from it.</source>
        <translation>ブローカーを指定すると、計測値、アラーム、接続状態を配信します。ブローカーからは何も受け取りません。</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>配信する</translation>
    </message>
    <message>
        <source>Stop publishing</source>
        <translation>配信をやめる</translation>
    </message>
    <message>
        <source>Remote interface</source>
        <translation>リモートインターフェース</translation>
    </message>
    <message>
        <source>New sequence</source>
        <translation>新しいシーケンス</translation>
    </message>
    <message>
        <source>%1 has no “steps”. Is it a sequence?</source>
        <translation>%1 に「steps」がありません。シーケンスのファイルですか。</translation>
    </message>
    <message>
        <source>Save the sequence</source>
        <translation>シーケンスを保存</translation>
    </message>
    <message>
        <source>Open a sequence…</source>
        <translation>シーケンスを開く…</translation>
    </message>
    <message>
        <source>Ready. It takes at least %1.</source>
        <translation>実行できます。所要時間は %1 以上です。</translation>
    </message>
    <message>
        <source>Ready. It takes about %1.</source>
        <translation>実行できます。所要時間は約 %1 です。</translation>
    </message>
    <message>
        <source>Waiting for the instruments…</source>
        <translation>機器を待っています…</translation>
    </message>
    <message>
        <source>Finally: %1</source>
        <translation>後処理: %1</translation>
    </message>
    <message>
        <source>Ending…</source>
        <translation>終了しています…</translation>
    </message>
    <message>
        <source>Connects, starts a log, and runs the steps.</source>
        <translation>接続してログを開始し、ステップを実行します。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Run the sequence</source>
        <translation>シーケンスを実行</translation>
    </message>
    <message>
        <source>Save a report…</source>
        <translation>報告書を保存…</translation>
    </message>
    <message>
        <source>Test report: %1</source>
        <translation>試験報告書: %1</translation>
    </message>
    <message>
        <source>Rig</source>
        <translation>リグ</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 を書き込んでいます…</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>ステップを追加</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上へ</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下へ</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Finally, whatever happens</source>
        <translation>後処理（必ず実行）</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Set an item</source>
        <translation>項目を設定</translation>
    </message>
    <message>
        <source>Ramp a setpoint</source>
        <translation>設定値をランプ</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>待つ</translation>
    </message>
    <message>
        <source>Wait until</source>
        <translation>条件を待つ</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>繰り返し</translation>
    </message>
    <message>
        <source>Agree to its effect</source>
        <translation>影響に同意する</translation>
    </message>
    <message>
        <source>Start value</source>
        <translation>開始値</translation>
    </message>
    <message>
        <source>End value</source>
        <translation>終了値</translation>
    </message>
    <message>
        <source>Time [s]</source>
        <translation>時間 [s]</translation>
    </message>
    <message>
        <source>Time-out [s]</source>
        <translation>タイムアウト [s]</translation>
    </message>
    <message>
        <source>End the sequence if it fails</source>
        <translation>不合格ならシーケンスを終了</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>Steps that you add now go inside it.</source>
        <translation>いま追加するステップは、この中に入ります。</translation>
    </message>
    <message>
        <source>Slopes between the rows</source>
        <translation>行の間を直線で補間</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>A sequence is running. Disconnecting ends it, and stops everything.</source>
        <translation>シーケンスを実行中です。切断するとシーケンスは終了し、すべて停止します。</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>終了する</translation>
    </message>
    <message>
        <source>A sequence is running.</source>
        <translation>シーケンスを実行中です。</translation>
    </message>
    <message>
        <source>Open the sequence&apos;s rig first.</source>
        <translation>先にシーケンスのリグを開いてください。</translation>
    </message>
    <message>
        <source>Check results</source>
        <translation>判定結果</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>経過時間</translation>
    </message>
    <message>
        <source>the transmit queue is full</source>
        <translation>送信キューが満杯</translation>
    </message>
    <message>
        <source>There are error frames on the bus. Check the bit rate, the termination and the wiring.</source>
        <translation>バスにエラーフレームがあります。ビットレート、終端、配線を確認してください。</translation>
    </message>
    <message>
        <source>Bytes came, but no whole reply.</source>
        <translation>受信はありましたが、完全な応答ではありません。</translation>
    </message>
    <message>
        <source>A reply came twice.</source>
        <translation>同じ応答が2回届きました。</translation>
    </message>
    <message>
        <source>No reading of %1 came for %2 s.</source>
        <translation>%1 の測定値が %2 s の間、届きませんでした。</translation>
    </message>
    <message>
        <source>Frame %1 has the wrong length: %2 bytes. Is another device using that identifier?</source>
        <translation>フレーム %1 の長さが違います（%2 バイト）。別の機器がその ID を使っていませんか。</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>無応答</translation>
    </message>
    <message>
        <source>Power off</source>
        <translation>電源断</translation>
    </message>
    <message>
        <source>Link unplugged</source>
        <translation>リンクの抜け</translation>
    </message>
    <message>
        <source>Late replies</source>
        <translation>応答の遅れ</translation>
    </message>
    <message>
        <source>Cut replies</source>
        <translation>応答の途切れ</translation>
    </message>
    <message>
        <source>Duplicated replies</source>
        <translation>応答の重複</translation>
    </message>
    <message>
        <source>Corrupt replies</source>
        <translation>応答の破損</translation>
    </message>
    <message>
        <source>Foreign traffic</source>
        <translation>無関係な通信</translation>
    </message>
    <message>
        <source>Full transmit queue</source>
        <translation>送信キュー満杯</translation>
    </message>
    <message>
        <source>Adapter bus-off</source>
        <translation>アダプタのバスオフ</translation>
    </message>
    <message>
        <source>Exception replies</source>
        <translation>例外応答</translation>
    </message>
    <message>
        <source>Half-open socket</source>
        <translation>ハーフオープンのソケット</translation>
    </message>
    <message>
        <source>Take faults from standard input, as in “battery silence on”</source>
        <translation>標準入力から故障を受け付けます（例: 「battery silence on」）</translation>
    </message>
    <message>
        <source>“%1” is no fault. Type an instrument&apos;s name, a fault, and on or off.</source>
        <translation>「%1」は故障の指定ではありません。機器の名前、故障、on または off の順に入力してください。</translation>
    </message>
    <message>
        <source>The computer&apos;s clock jumped by %1 s, or the computer slept. The log&apos;s times go on without the jump.</source>
        <translation>コンピュータの時計が %1 s 飛んだか、スリープしていました。ログの時刻はこの飛びを含めずに続きます。</translation>
    </message>
    <message>
        <source>Local time is now UTC%1. The log keeps the offset that it started with.</source>
        <translation>現地時刻が UTC%1 になりました。ログは開始時の時差を使い続けます。</translation>
    </message>
    <message>
        <source>The folder %1 has gone</source>
        <translation>フォルダ %1 がなくなりました</translation>
    </message>
    <message>
        <source>The computer cannot be kept from sleeping (%1). Switch its sleep off.</source>
        <translation>コンピュータのスリープを抑止できません（%1）。スリープを無効にしてください。</translation>
    </message>
    <message>
        <source>%1. Free some space, or put the disk back; rows wait in memory for a while.</source>
        <translation>%1。空き容量を増やすか、ディスクを戻してください。行はしばらくメモリに保持されます。</translation>
    </message>
    <message>
        <source>Files of the log were moved, deleted or changed, with %1 rows in them. It goes on in new parts.</source>
        <translation>ログのファイル（%1 行）が移動、削除または変更されました。新しいパートで記録を続けます。</translation>
    </message>
    <message>
        <source>No more rows can wait in memory. They are being lost from now on.</source>
        <translation>これ以上メモリに行を保持できません。以後の行は失われます。</translation>
    </message>
    <message>
        <source>Another copy of Rigdeck is connected to: %1. Disconnect it first. Stop All works all the same.</source>
        <translation>別の Rigdeck が接続中です: %1。先にそちらを切断してください。全停止はこのままでも使えます。</translation>
    </message>
    <message>
        <source>Simulated fault begins: %1 · %2.</source>
        <translation>模擬故障の開始: %1 · %2。</translation>
    </message>
    <message>
        <source>Simulated fault ends: %1 · %2.</source>
        <translation>模擬故障の終了: %1 · %2。</translation>
    </message>
    <message>
        <source>End all faults</source>
        <translation>すべての故障を解除</translation>
    </message>
    <message>
        <source>All simulated faults have ended.</source>
        <translation>すべての模擬故障を解除しました。</translation>
    </message>
    <message>
        <source>&amp;Demo faults</source>
        <translation>デモの故障(&amp;D)</translation>
    </message>
    <message>
        <source>A sequence&apos;s profiles can have %1 values in all. Use “repeat”.</source>
        <translation>シーケンスのプロファイルの値は合計 %1 個までです。「repeat」を使ってください。</translation>
    </message>
    <message>
        <source>The file has too many entries, or keys far too long. Split it.</source>
        <translation>ファイルの項目が多すぎるか、キーが長すぎます。分割してください。</translation>
    </message>
    <message>
        <source>Further such messages are left out: %1.</source>
        <translation>同様のメッセージ %1 件を省略しました。</translation>
    </message>
    <message>
        <source>A rig can have %1 items at most. Split it.</source>
        <translation>1つのリグの項目は %1 個までです。分割してください。</translation>
    </message>
    <message>
        <source>No answer. Check the cable and the power. Its CAN time-out was armed, so it has probably stopped, and then hears nothing until the error is reset.</source>
        <translation>応答がありません。ケーブルと電源を確認してください。CAN タイムアウトが有効だったため停止している可能性が高く、その場合はエラーをリセットするまで何も受け付けません。</translation>
    </message>
    <message>
        <source>%1:%2: The rows are far too long for a table. Is it the right file?</source>
        <translation>%1:%2: 表としては行が長すぎます。正しいファイルですか。</translation>
    </message>
    <message>
        <source>The drive still had a start from before the interruption, so it was told to stop.</source>
        <translation>通信が途切れる前のスタート指令がドライブに残っていたため、停止させました。</translation>
    </message>
    <message>
        <source>To have it come back by itself: %1</source>
        <translation>自動で復帰させるには: %1</translation>
    </message>
    <message>
        <source>The adapter has gone bus-off. Check the bit rate and the termination.</source>
        <translation>アダプタがバスオフになりました。ビットレートと終端を確認してください。</translation>
    </message>
    <message>
        <source>The entry goes beyond register 65535.</source>
        <translation>この行はレジスタ 65535 を超えています。</translation>
    </message>
    <message>
        <source>The trace %1 was moved, deleted or changed, and ends here.</source>
        <translation>トレース %1 は移動、削除または変更されたため、ここで終了します。</translation>
    </message>
    <message>
        <source>Another copy of Rigdeck is recording to %1. Give another folder.</source>
        <translation>別の Rigdeck が %1 に記録中です。別のフォルダを指定してください。</translation>
    </message>
    <message>
        <source>Cause gone, unacknowledged</source>
        <translation>原因解消、未確認</translation>
    </message>
    <message>
        <source>“%1” is a spreadsheet&apos;s error. Correct its formula, and save the file again.</source>
        <translation>「%1」は表計算ソフトのエラー値です。数式を直して保存し直してください。</translation>
    </message>
    <message>
        <source>“%1” has no --demo and would reach the rig&apos;s real instruments, so nothing was done. To practise, give it the rig that “rigdeck simulate --write-rig FILE” writes.</source>
        <translation>「%1」に --demo はなく、リグの実機に接続してしまうため、何も実行しませんでした。練習には「rigdeck simulate --write-rig FILE」が書き出すリグを指定してください。</translation>
    </message>
    <message>
        <source>It reports no trouble</source>
        <translation>機器が異常を通知していない</translation>
    </message>
    <message>
        <source>Its settings are within the rig&apos;s limits</source>
        <translation>設定値がリグの制限内にある</translation>
    </message>
    <message>
        <source>No alarm concerns it</source>
        <translation>関係するアラームがない</translation>
    </message>
    <message>
        <source>Its settings can be read</source>
        <translation>設定を読み出せる</translation>
    </message>
    <message>
        <source>Acknowledge this message</source>
        <translation>このメッセージを確認</translation>
    </message>
    <message>
        <source>Save changes</source>
        <translation>変更を保存</translation>
    </message>
    <message>
        <source>%1, from the next press on</source>
        <translation>%1（次に押したときから）</translation>
    </message>
    <message>
        <source>A sequence is running, and this may spoil its result: %1.</source>
        <translation>シーケンスの実行中です。次の操作は結果に影響するおそれがあります: %1。</translation>
    </message>
    <message>
        <source>The running sequence needs this log, so the recording goes on.</source>
        <translation>実行中のシーケンスにこのログが必要なため、記録を続けます。</translation>
    </message>
    <message>
        <source>The results below are those of the previous run.</source>
        <translation>下の結果は前回の実行のものです。</translation>
    </message>
    <message>
        <source>Regulates in %1</source>
        <translation>%1 で有効</translation>
    </message>
    <message>
        <source>No effect in %1</source>
        <translation>%1 では無効</translation>
    </message>
    <message>
        <source>Limits: %1 to %2</source>
        <translation>制限値: %1～%2</translation>
    </message>
    <message>
        <source>The frame has not left the adapter.</source>
        <translation>フレームがアダプターから送出されていません。</translation>
    </message>
    <message>
        <source>The whole chain belongs to this rig</source>
        <translation>チェーン全体がこのリグのもの</translation>
    </message>
    <message>
        <source>Stop All then switches the chain off with one command, which also reaches supplies that the rig does not list.</source>
        <translation>全停止は 1 つのコマンドでチェーン全体をオフにします。リグに載っていない電源にも届きます。</translation>
    </message>
    <message>
        <source>It was written, but the result could not be read. %1</source>
        <translation>書き込みましたが、結果を読み出せませんでした。%1</translation>
    </message>
    <message>
        <source>Stopping the output, because it must not run on without its watchdog.</source>
        <translation>ウォッチドッグなしで運転を続けることはできないため、出力を停止します。</translation>
    </message>
    <message>
        <source>Discarded by a stop.</source>
        <translation>停止により破棄されました。</translation>
    </message>
    <message>
        <source>beyond its limit</source>
        <translation>制限外</translation>
    </message>
    <message>
        <source>No new reading came.</source>
        <translation>新しい値が届きませんでした。</translation>
    </message>
    <message>
        <source>“%1” is not known, so it cannot be checked against the rig&apos;s limits.</source>
        <translation>「%1」が不明のため、リグの制限と照合できません。</translation>
    </message>
    <message>
        <source>“%1” is at %2. %3</source>
        <translation>「%1」は %2 です。%3</translation>
    </message>
    <message>
        <source>The output is on, and “%1” is outside the rig&apos;s limit of %2.</source>
        <translation>出力がオンで、「%1」がリグの制限 %2 の範囲外です。</translation>
    </message>
    <message>
        <source>The settings of “%1” could not be read first. %2</source>
        <translation>「%1」の設定を事前に読み出せませんでした。%2</translation>
    </message>
    <message>
        <source>This also reaches “%1”. %2</source>
        <translation>この操作は「%1」にも届きます。%2</translation>
    </message>
    <message>
        <source>Once coupled, every write would get past the limits, watchdog or interlocks of “%1”.</source>
        <translation>連動させると、すべての書き込みが「%1」の制限、ウォッチドッグ、インターロックを素通りします。</translation>
    </message>
    <message>
        <source>Switch the output off first, because the stored settings cannot be checked against the rig&apos;s limits.</source>
        <translation>保存された設定はリグの制限と照合できないため、先に出力をオフにしてください。</translation>
    </message>
    <message>
        <source>The output is on without the watchdog that the rig asks for. %1</source>
        <translation>リグが指定するウォッチドッグなしで出力がオンになっています。%1</translation>
    </message>
    <message>
        <source>The output was found on, so its watchdog has been armed.</source>
        <translation>出力がオンになっていたため、ウォッチドッグを有効にしました。</translation>
    </message>
    <message>
        <source>It can be armed only while the output is off. Switch off and on again.</source>
        <translation>出力がオフの間しか有効にできません。いったんオフにしてからオンにしてください。</translation>
    </message>
    <message>
        <source>The watchdog could not be read. %1</source>
        <translation>ウォッチドッグの設定を読み出せませんでした。%1</translation>
    </message>
    <message>
        <source>The instrument&apos;s own watchdog setting could not be noted on disk, so it would not be put back after a crash. %1</source>
        <translation>機器の元のウォッチドッグ設定をディスクに記録できませんでした。異常終了した場合は元に戻せません。%1</translation>
    </message>
    <message>
        <source>The output is not known to be off, so its watchdog stays armed. Rigdeck will put the old setting back another time.</source>
        <translation>出力がオフであると確認できないため、ウォッチドッグは有効のままにします。元の設定には次の機会に戻します。</translation>
    </message>
    <message>
        <source>No answer. Check the cable and the power. If it has been switched off, or taken back at its own panel, use “Select CAN again”.</source>
        <translation>応答がありません。ケーブルと電源を確認してください。電源を切った場合や本体パネルで操作を取り戻した場合は、「CAN を再選択」を使ってください。</translation>
    </message>
    <message>
        <source>%1 dropped out after the run had switched it on. If a step means to cause that, give it “expect_drop”.</source>
        <translation>実行中にオンにした %1 がオフになりました。意図したものであれば、そのステップに「expect_drop」を指定してください。</translation>
    </message>
    <message>
        <source>The rig has no instrument “%1”. Give its name, and no item.</source>
        <translation>リグに機器「%1」はありません。項目名は付けず、機器の名前だけを指定してください。</translation>
    </message>
    <message>
        <source>Written from elsewhere during the run: %1</source>
        <translation>実行中に外部から書き込まれました: %1</translation>
    </message>
    <message>
        <source>The run&apos;s log was ended before the run.</source>
        <translation>実行が終わる前にログが終了されました。</translation>
    </message>
    <message>
        <source>“%1” is not answering. If runs can do without it, mark it as optional in the rig. %2</source>
        <translation>「%1」が応答していません。なくても実行できる機器であれば、リグで任意に設定してください。%2</translation>
    </message>
    <message>
        <source>Writes from elsewhere: %1.</source>
        <translation>外部からの書き込み: %1 件。</translation>
    </message>
    <message>
        <source>Another Rigdeck command is still using this link.</source>
        <translation>別の Rigdeck コマンドがこのリンクをまだ使用しています。</translation>
    </message>
    <message>
        <source>The instruments are reached directly instead.</source>
        <translation>代わりに機器へ直接接続します。</translation>
    </message>
    <message>
        <source>The Rigdeck that owned it has ended meanwhile. Try again.</source>
        <translation>この機器を管理していた Rigdeck が途中で終了しました。もう一度実行してください。</translation>
    </message>
    <message>
        <source>Messages that standard error had no room for: %1.</source>
        <translation>標準エラー出力に書けなかったメッセージ: %1 件。</translation>
    </message>
    <message>
        <source>The Rigdeck that owns it gave no answer.</source>
        <translation>この機器を管理している Rigdeck から応答がありませんでした。</translation>
    </message>
    <message>
        <source>No Rigdeck is connected to this rig. Outputs may be on all the same; “rigdeck get” reads them.</source>
        <translation>このリグに接続している Rigdeck はありません。それでも出力はオンの場合があります。「rigdeck get」で確認できます。</translation>
    </message>
    <message>
        <source>Show who owns the rig, what is on, the alarms, the sequence and the log</source>
        <translation>リグの管理元、オンの出力、アラーム、シーケンス、ログを表示する</translation>
    </message>
    <message>
        <source>The Rigdeck that owns this instrument describes it differently. Give both the same rig file.</source>
        <translation>この機器を管理している Rigdeck では、機器の定義が異なります。両方で同じリグファイルを使ってください。</translation>
    </message>
    <message>
        <source>The request was held up on its way. Try again.</source>
        <translation>要求が途中で滞りました。もう一度実行してください。</translation>
    </message>
    <message>
        <source>Another process cannot start a stream of commands.</source>
        <translation>別のプロセスから連続送信を始めることはできません。</translation>
    </message>
    <message>
        <source>This reaches an instrument that the owner&apos;s rig does not list.</source>
        <translation>この操作は、管理元のリグに載っていない機器にも届きます。</translation>
    </message>
    <message>
        <source>The Rigdeck that owns “%1” does not enforce %2, which this rig file asks for. Open this file there, or use the same one here.</source>
        <translation>「%1」を管理している Rigdeck は、このリグファイルが指定する%2を適用していません。そちらでこのファイルを開くか、こちらで同じファイルを使ってください。</translation>
    </message>
    <message>
        <source>the limit on %1</source>
        <translation>「%1」の制限</translation>
    </message>
    <message>
        <source>the interlock “%1”</source>
        <translation>インターロック「%1」</translation>
    </message>
    <message>
        <source>Another user&apos;s Rigdeck (process %1) holds instruments of this rig, and cannot be asked.</source>
        <translation>別のユーザーの Rigdeck（プロセス %1）がこのリグの機器を使用しており、問い合わせできません。</translation>
    </message>
    <message>
        <source>The Rigdeck that holds instruments of this rig (process %1) does not answer.</source>
        <translation>このリグの機器を使用している Rigdeck（プロセス %1）が応答しません。</translation>
    </message>
    <message>
        <source>Process %1 was killed, because it kept a port that the stop needs.</source>
        <translation>停止に必要なポートを占有していたため、プロセス %1 を強制終了しました。</translation>
    </message>
    <message>
        <source>The stop is sent directly instead. End that process, or it may switch on again.</source>
        <translation>代わりに停止を直接送ります。再びオンにするおそれがあるため、そのプロセスを終了してください。</translation>
    </message>
    <message>
        <source>End that process, or it may switch on again.</source>
        <translation>再びオンにするおそれがあるため、そのプロセスを終了してください。</translation>
    </message>
    <message>
        <source>Not written, because an earlier part of the line failed.</source>
        <translation>同じ行の前の部分が失敗したため、書き込みませんでした。</translation>
    </message>
    <message>
        <source>“%1” is left on, and nothing watches it now.</source>
        <translation>「%1」はオンのままで、監視するものはもうありません。</translation>
    </message>
    <message>
        <source>An output is on, or an interlock is armed.</source>
        <translation>出力がオン、またはインターロックが有効です。</translation>
    </message>
    <message>
        <source>May drop out</source>
        <translation>停止を許容する機器</translation>
    </message>
    <message>
        <source>Instruments whose protection this step is meant to trip.</source>
        <translation>このステップで保護動作を起こさせる機器です。</translation>
    </message>
    <message>
        <source>Optional for runs</source>
        <translation>シーケンスでは任意</translation>
    </message>
    <message>
        <source>A sequence that does not use it can pass without it.</source>
        <translation>この機器を使わないシーケンスは、機器がなくても合格できます。</translation>
    </message>
    <message>
        <source>Auto-start has been switched on at the supply, so this could start the output. Try again if you mean it.</source>
        <translation>電源側で自動起動がオンにされているため、この操作で出力がオンになるおそれがあります。それでもよければ、もう一度実行してください。</translation>
    </message>
    <message>
        <source>The rig&apos;s limit on “%1” would not hold with this.</source>
        <translation>この設定では、「%1」に対するリグの制限が働きません。</translation>
    </message>
    <message>
        <source>“%1” has not yet confirmed an earlier stop.</source>
        <translation>「%1」は、先の停止をまだ確認できていません。</translation>
    </message>
    <message>
        <source>Its watchdog is still armed from an earlier Rigdeck, so the output will stop when nothing talks to it.</source>
        <translation>以前の Rigdeck が設定したウォッチドッグが有効なままのため、通信がなくなると出力は停止します。</translation>
    </message>
    <message>
        <source>A raw write from another process: %1</source>
        <translation>別のプロセスからの直接書き込み: %1</translation>
    </message>
    <message>
        <source>Not written, because the command was interrupted.</source>
        <translation>コマンドが中断されたため、書き込みませんでした。</translation>
    </message>
    <message>
        <source>Another Rigdeck has been given the port for a moment, for its Stop All.</source>
        <translation>別の Rigdeck の全停止のため、一時的にポートを譲っています。</translation>
    </message>
    <message>
        <source>remote request for %1 byte</source>
        <translation>%1 バイトのリモート要求</translation>
    </message>
    <message>
        <source>%1 byte, where the manual has %2</source>
        <translation>%1 バイト(マニュアルでは %2 バイト)</translation>
    </message>
    <message>
        <source>%1 frame</source>
        <translation>%1 フレーム</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 フレーム</translation>
    </message>
    <message>
        <source>Frame %1 has the wrong length: %2 byte. Is another device using that identifier?</source>
        <translation>フレーム %1 の長さが違います（%2 バイト）。別の機器がその ID を使っていませんか。</translation>
    </message>
    <message>
        <source>%1 point, %2 s. Not uploaded yet.</source>
        <translation>%1 ポイント、%2 秒。未転送です。</translation>
    </message>
    <message>
        <source>Save a support bundle: versions, the rig, events, the diagnostic log and traffic</source>
        <translation>サポートバンドルを保存します: バージョン、リグ、イベント、診断ログ、通信内容</translation>
    </message>
    <message>
        <source>A new zip file</source>
        <translation>新しい zip ファイル</translation>
    </message>
    <message>
        <source>Show the diagnostic log, with every frame and request</source>
        <translation>すべてのフレームと要求を含む診断ログを表示します</translation>
    </message>
    <message>
        <source>Ending in one of: %1</source>
        <translation>拡張子は次のいずれか: %1</translation>
    </message>
    <message>
        <source>This format has no separator or decimal mark. Leave those flags out.</source>
        <translation>この形式には区切り文字も小数点の指定もありません。それらのフラグは外してください。</translation>
    </message>
    <message>
        <source>End the output&apos;s name in one of: %1.</source>
        <translation>出力ファイルの拡張子を次のいずれかにしてください: %1。</translation>
    </message>
    <message>
        <source>There was %1 bus error. Check the bit rate and the termination.</source>
        <translation>バスエラーが %1 回ありました。ビットレートと終端抵抗を確認してください。</translation>
    </message>
    <message>
        <source>%1 frame received, %2 sent.</source>
        <translation>受信 %1 フレーム、送信 %2 フレーム。</translation>
    </message>
    <message>
        <source>%1, %2, %3 not sent.</source>
        <translation>%1、%2、未送信 %3。</translation>
    </message>
    <message>
        <source>%1 error frame</source>
        <translation>エラーフレーム %1 回</translation>
    </message>
    <message>
        <source>%1 error frames</source>
        <translation>エラーフレーム %1 回</translation>
    </message>
    <message>
        <source>%1 time bus-off</source>
        <translation>バスオフ %1 回</translation>
    </message>
    <message>
        <source>%1 times bus-off</source>
        <translation>バスオフ %1 回</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1、%2。</translation>
    </message>
    <message>
        <source>%1 request</source>
        <translation>要求 %1 回</translation>
    </message>
    <message>
        <source>%1 requests</source>
        <translation>要求 %1 回</translation>
    </message>
    <message>
        <source>%1 reply</source>
        <translation>応答 %1 回</translation>
    </message>
    <message>
        <source>%1 replies</source>
        <translation>応答 %1 回</translation>
    </message>
    <message>
        <source>%1 CRC error</source>
        <translation>CRC エラー %1 回</translation>
    </message>
    <message>
        <source>%1 CRC errors</source>
        <translation>CRC エラー %1 回</translation>
    </message>
    <message>
        <source>%1 garbled reply</source>
        <translation>不正な応答 %1 回</translation>
    </message>
    <message>
        <source>%1 garbled replies</source>
        <translation>不正な応答 %1 回</translation>
    </message>
    <message>
        <source>%1 of %2 request timed out.</source>
        <translation>要求 %2 回のうち %1 回がタイムアウトしました。</translation>
    </message>
    <message>
        <source>%1 identifier</source>
        <translation>ID %1 個</translation>
    </message>
    <message>
        <source>Channel %1 is no link of the rig, so its %2 frame was left out.</source>
        <translation>チャネル %1 はリグのリンクではないため、その %2 フレームは除きました。</translation>
    </message>
    <message>
        <source>%1: %2, and %3 of status or statistics.</source>
        <translation>%1: %2、状態や統計の行 %3。</translation>
    </message>
    <message>
        <source>%1 line</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>%1 lines</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>%1: %2 frame is stamped earlier than one before it, so the times are wrong. Record with absolute time stamps (candump -L).</source>
        <translation>%1: %2 フレームの時刻が前のフレームより古いため、時刻は正しくありません。絶対時刻で記録してください(candump -L)。</translation>
    </message>
    <message>
        <source>The disk fell behind, and the trace %1 lacks %2 frame.</source>
        <translation>ディスクが追いつかず、トレース %1 から %2 フレームが欠けました。</translation>
    </message>
    <message>
        <source>The archive could not be made. Free some memory, and try again.</source>
        <translation>アーカイブを作成できませんでした。メモリを空けてから、もう一度お試しください。</translation>
    </message>
    <message>
        <source>The disk fell behind, and %1 sample was lost.</source>
        <translation>ディスクへの書き込みが追いつかず、%1 個のサンプルが失われました。</translation>
    </message>
    <message>
        <source>Files of the log were moved, deleted or changed, with %1 row in them. It goes on in new parts.</source>
        <translation>ログのファイル（%1 行）が移動、削除または変更されました。新しいパートで記録を続けます。</translation>
    </message>
    <message>
        <source>The log %1 is incomplete: %2 and %3 were lost.</source>
        <translation>ログ %1 は不完全です。%2と、%3が失われました。</translation>
    </message>
    <message>
        <source>%1 row</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>%1 further sample</source>
        <translation>ほかに %1 個のサンプル</translation>
    </message>
    <message>
        <source>%1 further samples</source>
        <translation>ほかに %1 個のサンプル</translation>
    </message>
    <message>
        <source>The display fell behind and skipped %1 update. A recording is not affected.</source>
        <translation>表示が追いつかず、%1 件の更新を省略しました。記録には影響しません。</translation>
    </message>
    <message>
        <source>Repeat %1 time</source>
        <translation>%1 回繰り返す</translation>
    </message>
    <message>
        <source>%1 could not keep up with the profile, and missed %2 row.</source>
        <translation>%1 はプロファイルに追従できず、%2 行を飛ばしました。</translation>
    </message>
    <message>
        <source>The trace is in %1: %2 frame.</source>
        <translation>トレースを %1 に保存しました: %2 フレーム。</translation>
    </message>
    <message>
        <source>%1, %2 frame. Nothing here is live, and nothing is sent.</source>
        <translation>%1、%2 フレーム。表示は現在の値ではなく、何も送信しません。</translation>
    </message>
    <message>
        <source>%1 of %2 event</source>
        <translation>%2 件中 %1 件</translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation>サポートバンドルを保存…</translation>
    </message>
    <message>
        <source>The folder of %1 does not exist. Make it, or choose another.</source>
        <translation>%1 のフォルダがありません。作成するか、別の場所を選んでください。</translation>
    </message>
    <message>
        <source>How long to watch the instruments that no Rigdeck is connected to</source>
        <translation>どの Rigdeck も接続していない機器を観察する時間</translation>
    </message>
    <message>
        <source>This reply came after %1 ms, which is too late.</source>
        <translation>この応答は %1 ms 後に届いたため、遅すぎます。</translation>
    </message>
    <message>
        <source>These bytes were dropped, because no request is sure to be theirs.</source>
        <translation>どの要求に対するものか確かでないため、これらのバイトは破棄しました。</translation>
    </message>
    <message>
        <source>Load comes in steps of 0.1 %</source>
        <translation>負荷率は 0.1 % 単位</translation>
    </message>
    <message>
        <source>The broadcast identifier was sent, but nothing confirms it while the unit is silent.</source>
        <translation>ブロードキャスト ID を送信しましたが、ユニットが応答しない間は確認できません。</translation>
    </message>
    <message>
        <source>If its free-run switch (S12) is off, give it a broadcast identifier and start it.</source>
        <translation>フリーランスイッチ (S12) がオフの場合は、ブロードキャスト ID を設定して開始してください。</translation>
    </message>
    <message>
        <source>%1 comes from both address %2 and address %3. Only the first is read. Give “source_address”.</source>
        <translation>%1 がアドレス %2 とアドレス %3 の両方から届いています。前者だけを読み取ります。「source_address」を指定してください。</translation>
    </message>
    <message>
        <source>“%1” is left out.</source>
        <translation>「%1」は除外します。</translation>
    </message>
    <message>
        <source>Do not take turns with the link&apos;s other PBWs</source>
        <translation>リンク上の他の PBW と送信の順番を調整しない</translation>
    </message>
    <message>
        <source>The map lists this as a code for an invalid value.</source>
        <translation>マップでは、これは無効値を表すコードです。</translation>
    </message>
    <message>
        <source>The unit took the write, but still holds %1.</source>
        <translation>ユニットは書き込みを受け付けましたが、値は %1 のままです。</translation>
    </message>
    <message>
        <source>“%1” does not fit the type. Write the codes as the unit sends them, before any scale, as in 0x7FFF|-9999.</source>
        <translation>「%1」は型に収まりません。0x7FFF|-9999 のように、倍率を掛ける前の、ユニットが送るとおりのコードを書いてください。</translation>
    </message>
    <message>
        <source>“%1” is also a code for an invalid value. Change one of the two.</source>
        <translation>「%1」は無効値のコードでもあります。どちらかを変更してください。</translation>
    </message>
    <message>
        <source>Beyond the relay&apos;s measuring range: %1.</source>
        <translation>リレーの測定範囲外です: %1。</translation>
    </message>
    <message>
        <source>Frequency range</source>
        <translation>周波数範囲</translation>
    </message>
    <message>
        <source>NO VALUE</source>
        <translation>値なし</translation>
    </message>
    <message>
        <source>this adapter sends at most 8 bytes a frame</source>
        <translation>このアダプターは 1 フレームに 8 バイトまでしか送信できません</translation>
    </message>
    <message>
        <source>%1 was unplugged and has come back. Reconnecting.</source>
        <translation>%1 が抜かれ、再び接続されました。再接続しています。</translation>
    </message>
    <message>
        <source>The adapter reports: %1</source>
        <translation>アダプターからの報告: %1</translation>
    </message>
    <message>
        <source>The plugin “%1” cannot run at %2 bit/s. Set “%3” to one of: %4.</source>
        <translation>プラグイン「%1」は %2 bit/s では動作しません。「%3」を次のいずれかにしてください: %4。</translation>
    </message>
    <message>
        <source>The plugin “%1” has no working CAN FD. Remove “data_bitrate”.</source>
        <translation>プラグイン「%1」では CAN FD を使えません。「data_bitrate」を削除してください。</translation>
    </message>
    <message>
        <source>SLCAN firmwares differ in what the command S%1 means, so the adapter may not be running at %2 bit/s. Check its documentation.</source>
        <translation>コマンド S%1 の意味は SLCAN ファームウェアによって異なるため、アダプターは %2 bit/s で動作していない可能性があります。アダプターの説明書を確認してください。</translation>
    </message>
    <message>
        <source>An SLCAN adapter needs “bitrate”: one of 10000, 20000, 50000, 83333, 100000, 125000, 250000, 500000, 750000, 800000 and 1000000.</source>
        <translation>SLCAN アダプターには「bitrate」が必要です: 10000、20000、50000、83333、100000、125000、250000、500000、750000、800000、1000000 のいずれか。</translation>
    </message>
    <message>
        <source>The adapter refuses every frame. Check the bit rate and the termination.</source>
        <translation>アダプターがすべてのフレームを拒否しています。ビットレートと終端抵抗を確認してください。</translation>
    </message>
    <message>
        <source>No answer in time.</source>
        <translation>時間内に応答がありません。</translation>
    </message>
    <message>
        <source>No answer. Only the adapter&apos;s echo came back.</source>
        <translation>応答がありません。アダプターのエコーだけが返りました。</translation>
    </message>
    <message>
        <source>Pause after connecting [ms]</source>
        <translation>接続後の待ち時間 [ms]</translation>
    </message>
    <message>
        <source>Unit %1 has answered after %2 ms, which is too late. Set the link&apos;s “timeout_ms” to %3.</source>
        <translation>ユニット %1 は %2 ms 後に応答しましたが、遅すぎます。リンクの「timeout_ms」を %3 にしてください。</translation>
    </message>
    <message>
        <source>The unit has accepted the request, and is still working on it (exception 5).</source>
        <translation>ユニットは要求を受け付け、まだ処理中です (例外 5)。</translation>
    </message>
    <message>
        <source>The reply is not Modbus TCP. If a gateway passes RTU frames on unchanged, give the link the type “modbus-rtu-over-tcp”.</source>
        <translation>応答が Modbus TCP ではありません。ゲートウェイが RTU フレームをそのまま中継する場合は、リンクの種類を「modbus-rtu-over-tcp」にしてください。</translation>
    </message>
    <message>
        <source>Unit %1 was asked, but the reply is marked as from unit %2.</source>
        <translation>ユニット %1 に要求しましたが、応答はユニット %2 からのものになっています。</translation>
    </message>
    <message>
        <source>It does not answer the stop. Check its power and the wiring.</source>
        <translation>停止に応答しません。電源と配線を確認してください。</translation>
    </message>
    <message>
        <source>Very slow replies</source>
        <translation>非常に遅い応答</translation>
    </message>
    <message>
        <source>Writes that take effect later</source>
        <translation>遅れて反映される書き込み</translation>
    </message>
    <message>
        <source>Replies marked with another unit</source>
        <translation>別のユニット番号の応答</translation>
    </message>
    <message>
        <source>Gateway that waits 1 s for a silent unit</source>
        <translation>無応答のユニットを 1 秒待つゲートウェイ</translation>
    </message>
    <message>
        <source>Server that hangs up after each reply</source>
        <translation>応答のたびに切断するサーバー</translation>
    </message>
    <message>
        <source>A stray byte before each reply</source>
        <translation>各応答の前に余分な 1 バイト</translation>
    </message>
    <message>
        <source>Adapter that echoes</source>
        <translation>エコーを返すアダプター</translation>
    </message>
    <message>
        <source>The file&apos;s encoding</source>
        <translation>ファイルの文字コード</translation>
    </message>
    <message>
        <source>Needed only if its labels are garbled.</source>
        <translation>ラベルが文字化けする場合にのみ必要です。</translation>
    </message>
    <message>
        <source>Set “encoding” to the one that is right.</source>
        <translation>「encoding」に正しいものを指定してください。</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known. Try one of: %2.</source>
        <translation>文字コード「%1」は不明です。次のいずれかを試してください: %2。</translation>
    </message>
    <message>
        <source>The file does not name its encoding, so it is read as %1. Its text may be: %2.</source>
        <translation>ファイルに文字コードの指定がないため、%1 として読み取ります。本来の文字は次の可能性があります: %2。</translation>
    </message>
    <message>
        <source>If it needs a pause after connecting, set “connect_delay_ms”.</source>
        <translation>接続後に待ち時間が必要な場合は、「connect_delay_ms」を設定してください。</translation>
    </message>
    <message>
        <source>The gateway accepts the connection but nothing answers. Check its serial settings and the unit number. If it expects Modbus TCP, give the link the type “modbus-tcp”.</source>
        <translation>ゲートウェイは接続を受け付けますが、応答がありません。シリアル設定とユニット番号を確認してください。ゲートウェイが Modbus TCP 用の場合は、リンクの種類を「modbus-tcp」にしてください。</translation>
    </message>
    <message>
        <source>A gateway that passes RTU frames on unchanged needs the type “modbus-rtu-over-tcp”.</source>
        <translation>RTU フレームをそのまま中継するゲートウェイには、種類「modbus-rtu-over-tcp」が必要です。</translation>
    </message>
    <message>
        <source>Replies came, but too late.</source>
        <translation>応答はありましたが、遅すぎました。</translation>
    </message>
    <message>
        <source>Stray bytes were dropped %1 time.</source>
        <translation>余分なバイトを %1 回破棄しました。</translation>
    </message>
    <message>
        <source>Stray bytes were dropped %1 times.</source>
        <translation>余分なバイトを %1 回破棄しました。</translation>
    </message>
    <message>
        <source>Look for a loose wire or noise. If the unit needs a pause between requests, set the link&apos;s “gap_ms”.</source>
        <translation>配線の緩みやノイズを調べてください。ユニットが要求の間に休止を必要とする場合は、リンクの「gap_ms」を設定してください。</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>遅延</translation>
    </message>
    <message>
        <source>Stray</source>
        <translation>余分</translation>
    </message>
    <message>
        <source>Most of the first lines of %1 are no CAN frames that Rigdeck can read. It reads candump logs (candump -L), Vector ASC, PEAK TRC and SavvyCAN CSV; save the trace as one of those.</source>
        <translation>%1 の先頭の行の多くは、Rigdeck が読める CAN フレームではありません。読めるのは candump ログ (candump -L)、Vector ASC、PEAK TRC、SavvyCAN CSV です。いずれかの形式でトレースを保存してください。</translation>
    </message>
    <message>
        <source>On a serial line, address 0 is a broadcast, which no unit answers. Give the unit&apos;s own address.</source>
        <translation>シリアル回線ではアドレス 0 はブロードキャストであり、どのユニットも応答しません。ユニット自身のアドレスを指定してください。</translation>
    </message>
    <message>
        <source>Lines %1 to %2 are taken as settings.</source>
        <translation>%1 行目から %2 行目は設定とみなします。</translation>
    </message>
    <message>
        <source>Line %1 and line %2 could both name the columns. Say which line is the header.</source>
        <translation>%1 行目と %2 行目のどちらも列名の可能性があります。どの行が見出しかを指定してください。</translation>
    </message>
    <message>
        <source>The names are taken from line %1, though line %2 could also be the header.</source>
        <translation>列名は %1 行目から取りましたが、%2 行目も見出しの可能性があります。</translation>
    </message>
    <message>
        <source>The time begins again at %1. Each such block of rows is placed after the one before, so the pauses between them do not show.</source>
        <translation>%1 で時間が最初に戻っています。このような行のまとまりは前のまとまりの後ろに続けて配置するため、その間の休止は表示されません。</translation>
    </message>
    <message>
        <source>The rows are taken as %1 s apart, as the file&apos;s settings say.</source>
        <translation>ファイルの設定に従い、行の間隔を %1 秒とみなします。</translation>
    </message>
    <message>
        <source>Times are kept to the nanosecond, so several rows share each.</source>
        <translation>時間はナノ秒単位で保持するため、複数の行が同じ時間になります。</translation>
    </message>
    <message>
        <source>Lines %1 to %2 hold another table, which is not read.</source>
        <translation>%1 行目から %2 行目には別の表があり、読み取りません。</translation>
    </message>
    <message>
        <source>%1() combines the values in its parentheses, here a channel and a number. It does not work over time. For that, write moving_mean(channel, seconds).</source>
        <translation>%1() は括弧内の値（ここではチャネルと数値）を合成するもので、時間方向には働きません。時間平均には moving_mean(チャネル, 秒) を使ってください。</translation>
    </message>
    <message>
        <source>There is no channel or variable “%1”. The nearest is “%2”.</source>
        <translation>チャネルまたは変数「%1」はありません。最も近いのは「%2」です。</translation>
    </message>
    <message>
        <source>%1() works only in a sequence&apos;s “measure” step, and not inside another function of time. Elsewhere use one such as moving_mean(channel, seconds).</source>
        <translation>%1() はシーケンスの「measure」ステップでのみ使え、ほかの時間関数の中では使えません。それ以外では moving_mean(チャネル, 秒) などを使ってください。</translation>
    </message>
    <message>
        <source>Write %1(channel, seconds).</source>
        <translation>%1(チャネル, 秒) の形で書いてください。</translation>
    </message>
    <message>
        <source>Write integral(channel) or integral(channel, reset).</source>
        <translation>integral(チャネル) または integral(チャネル, リセット条件) の形で書いてください。</translation>
    </message>
    <message>
        <source>Write %1(channel).</source>
        <translation>%1(チャネル) の形で書いてください。</translation>
    </message>
    <message>
        <source>%1() needs a channel, which gives it its times.</source>
        <translation>%1() には、時刻の元になるチャネルが必要です。</translation>
    </message>
    <message>
        <source>The second value of %1() is a time from 0.001 to 86400 s.</source>
        <translation>%1() の 2 番目の値は 0.001〜86400 s の時間です。</translation>
    </message>
    <message>
        <source>%1 needs readings over time, and “get” takes only one. Record a log and export it, or ask “rigdeck serve”.</source>
        <translation>%1 には継続した測定値が必要ですが、「get」は 1 回しか読みません。ログを記録してエクスポートするか、「rigdeck serve」に問い合わせてください。</translation>
    </message>
    <message>
        <source>Over the last s seconds: moving_mean(x, s), moving_min, moving_max, lowpass, and rate, which is per second. Also integral(x) and integral(x, reset).</source>
        <translation>直近 s 秒について: moving_mean(x, s)、moving_min、moving_max、lowpass、rate（毎秒）。ほかに integral(x)、integral(x, reset)。</translation>
    </message>
    <message>
        <source>Colour map</source>
        <translation>カラーマップ</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>無効</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Limits: %1</source>
        <translation>判定基準：%1</translation>
    </message>
    <message>
        <source>All others</source>
        <translation>その他すべて</translation>
    </message>
    <message>
        <source>Plot of the results</source>
        <translation>結果のグラフ</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>図</translation>
    </message>
    <message>
        <source>Copy the table</source>
        <translation>表をコピー</translation>
    </message>
    <message>
        <source>Each “Measure” step adds a row here.</source>
        <translation>「測定」ステップごとに、ここへ1行追加されます。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Map of %1</source>
        <translation>%1のマップ</translation>
    </message>
    <message>
        <source>Plot of %1</source>
        <translation>%1のグラフ</translation>
    </message>
    <message>
        <source>Use this demo rig</source>
        <translation>このデモ用リグを使います</translation>
    </message>
    <message>
        <source>Run of “%1”: %2</source>
        <translation>「%1」の実行：%2</translation>
    </message>
    <message>
        <source>The input has ended, so nobody can answer.</source>
        <translation>入力が終了したため、応答できません。</translation>
    </message>
    <message>
        <source>Type %1 and press Enter. Ctrl+C aborts the run.</source>
        <translation>%1を入力してEnterを押してください。Ctrl+Cで実行を中止します。</translation>
    </message>
    <message>
        <source>Press Enter to go on. Ctrl+C aborts the run.</source>
        <translation>Enterで続行します。Ctrl+Cで実行を中止します。</translation>
    </message>
    <message>
        <source>“%1” needs a person, and there is no terminal. Give %2.</source>
        <translation>「%1」には人の応答が必要ですが、端末がありません。%2を指定してください。</translation>
    </message>
    <message>
        <source>The parameter %1 has no default. Give --param %2=VALUE.</source>
        <translation>パラメータ%1には既定値がありません。--param %2=VALUEを指定してください。</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>未完了</translation>
    </message>
    <message>
        <source>Unfinished. It is still running, or Rigdeck was ended before it.</source>
        <translation>未完了です。まだ実行中か、完了前にRigdeckが終了しました。</translation>
    </message>
    <message>
        <source>Only the first rows of the results “%1” are read.</source>
        <translation>結果「%1」は先頭の行だけを読み込みました。</translation>
    </message>
    <message>
        <source>Rows of results are missing from the log: %1.</source>
        <translation>ログに書き込めなかった結果の行があります：%1。</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>測定項目</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>測定値</translation>
    </message>
    <message>
        <source>%1 invalid</source>
        <translation>無効%1件</translation>
    </message>
    <message>
        <source>Results: %1</source>
        <translation>結果：%1</translation>
    </message>
    <message>
        <source>%1 of the %2 rows are listed, and those that failed before all others. The log has them all.</source>
        <translation>%2行のうち%1行を、不合格の行を優先して掲載しています。全行はログにあります。</translation>
    </message>
    <message>
        <source>--param takes NAME=VALUE, such as serial=M-0072.</source>
        <translation>--paramはNAME=VALUEの形で指定します（例：serial=M-0072）。</translation>
    </message>
    <message>
        <source>The instruments could not all be released in order.</source>
        <translation>一部の機器を正常に解放できませんでした。</translation>
    </message>
    <message>
        <source>The report is %1.</source>
        <translation>報告書は %1 です。</translation>
    </message>
    <message>
        <source>The report was not saved. %1</source>
        <translation>報告書は保存されませんでした。%1</translation>
    </message>
    <message>
        <source>A parameter, or the answer to a prompt</source>
        <translation>パラメータ、または問い合わせへの回答</translation>
    </message>
    <message>
        <source>Agree to every prompt that needs no answer</source>
        <translation>回答の要らない問い合わせにすべて同意します</translation>
    </message>
    <message>
        <source>Do not save the PDF report</source>
        <translation>PDF の報告書を保存しません</translation>
    </message>
    <message>
        <source>Only the first are listed, and those that failed before all others. The log has them all.</source>
        <translation>不合格のものを優先して、先頭の分だけを掲載しています。全件はログにあります。</translation>
    </message>
    <message>
        <source>Manual writes</source>
        <translation>手動での書き込み</translation>
    </message>
    <message>
        <source>Nothing was written from elsewhere during the run.</source>
        <translation>実行中、ほかからの書き込みはありませんでした。</translation>
    </message>
    <message>
        <source>It reports none.</source>
        <translation>機器からの報告はありません。</translation>
    </message>
    <message>
        <source>“%1” was given, but this sequence has no parameters.</source>
        <translation>「%1」が指定されましたが、このシーケンスにパラメータはありません。</translation>
    </message>
    <message>
        <source>There is no parameter “%1”. The nearest is “%2”.</source>
        <translation>パラメータ「%1」はありません。最も近いのは「%2」です。</translation>
    </message>
    <message>
        <source>There are too many points to check them all beforehand. The rest are checked as they come.</source>
        <translation>点数が多いため、すべてを事前には確認できません。残りは実行時に確認します。</translation>
    </message>
    <message>
        <source>Unless its loop ends sooner, the run fails here. %1</source>
        <translation>ループが先に終わらない限り、実行はここで不合格になります。%1</translation>
    </message>
    <message>
        <source>The run can end with %1 still on. Unless that is meant, switch it off under “finally”.</source>
        <translation>%1がオンのまま実行が終わる場合があります。意図したものでなければ、「finally」でオフにしてください。</translation>
    </message>
    <message>
        <source>The type “choice”, and no other, needs “choices”, such as [&quot;fast&quot;, &quot;slow&quot;].</source>
        <translation>「choices」は型「choice」にだけ必要です（例：[&quot;fast&quot;, &quot;slow&quot;]）。</translation>
    </message>
    <message>
        <source>Only a number can have a range.</source>
        <translation>範囲を指定できるのは数値だけです。</translation>
    </message>
    <message>
        <source>“%1” is a computed channel or a constant. Give the variable another name.</source>
        <translation>「%1」は演算チャネルまたは定数の名前です。変数には別の名前を付けてください。</translation>
    </message>
    <message>
        <source>A unit has up to %1 characters.</source>
        <translation>単位は%1文字までです。</translation>
    </message>
    <message>
        <source>A sequence can have %1 variables.</source>
        <translation>シーケンスの変数は%1個までです。</translation>
    </message>
    <message>
        <source>“%1” belongs to a loop around this step. Use another name.</source>
        <translation>「%1」はこのステップを囲むループの変数です。別の名前を使ってください。</translation>
    </message>
    <message>
        <source>“%1” already holds another type of value. Use another name.</source>
        <translation>「%1」にはすでに別の型の値が入っています。別の名前を使ってください。</translation>
    </message>
    <message>
        <source>“%1” is a text, and an expression needs numbers.</source>
        <translation>「%1」は文字列ですが、式には数値が必要です。</translation>
    </message>
    <message>
        <source>Give a number, or an expression that starts with “=”.</source>
        <translation>数値、または「=」で始まる式を指定してください。</translation>
    </message>
    <message>
        <source>A table&apos;s name is up to 48 letters, digits, spaces, “_” and “-”.</source>
        <translation>表の名前は、文字、数字、空白、「_」、「-」で48文字までです。</translation>
    </message>
    <message>
        <source>Another table is called “%1”. Spell the two alike, or name this one differently.</source>
        <translation>「%1」という表がほかにあります。表記をそろえるか、別の名前にしてください。</translation>
    </message>
    <message>
        <source>A sequence can have %1 tables.</source>
        <translation>シーケンスの表は%1個までです。</translation>
    </message>
    <message>
        <source>Every table has its own column “%1”. Give the variable another name.</source>
        <translation>列「%1」はどの表にも最初からあります。変数には別の名前を付けてください。</translation>
    </message>
    <message>
        <source>The table “%1” already has a different column “%2”. Use another name, or another table.</source>
        <translation>表「%1」には別の列「%2」がすでにあります。別の名前か別の表を使ってください。</translation>
    </message>
    <message>
        <source>A table can have %1 columns.</source>
        <translation>表の列は%1個までです。</translation>
    </message>
    <message>
        <source>Sweep %1</source>
        <translation>%1をスイープ</translation>
    </message>
    <message>
        <source>Let %1 settle</source>
        <translation>%1の安定を待つ</translation>
    </message>
    <message>
        <source>Measure %1</source>
        <translation>%1を測定</translation>
    </message>
    <message>
        <source>Let %1</source>
        <translation>%1に代入</translation>
    </message>
    <message>
        <source>If %1</source>
        <translation>条件：%1</translation>
    </message>
    <message>
        <source>Ask: %1</source>
        <translation>問い合わせ：%1</translation>
    </message>
    <message>
        <source>Call %1</source>
        <translation>%1を呼び出す</translation>
    </message>
    <message>
        <source>Steps can be nested %1 deep.</source>
        <translation>ステップの入れ子は%1段までです。</translation>
    </message>
    <message>
        <source>The time-out is shorter than the time for which the value must stay. Lengthen it.</source>
        <translation>タイムアウトが、値の安定を見る時間より短くなっています。長くしてください。</translation>
    </message>
    <message>
        <source>Give either a list of up to %1 “values”, or “from”, “to” and “points”.</source>
        <translation>%1個までの「values」か、「from」「to」「points」のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>Give a name and its value.</source>
        <translation>名前とその値を指定してください。</translation>
    </message>
    <message>
        <source>These calls go round in a circle. Take one out.</source>
        <translation>呼び出しが循環しています。どれか1つを外してください。</translation>
    </message>
    <message>
        <source>The called sequence needs “%1”. Give it under “with”.</source>
        <translation>呼び出すシーケンスには「%1」が必要です。「with」で指定してください。</translation>
    </message>
    <message>
        <source>Give either “seconds” or the “steps” to measure across.</source>
        <translation>「seconds」か、測定の対象とする「steps」のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>Give a name and what to measure, such as {&quot;input [W]&quot;: &quot;mean_of(battery.power)&quot;}.</source>
        <translation>名前と測定内容を指定してください（例：{&quot;input [W]&quot;: &quot;mean_of(battery.power)&quot;}）。</translation>
    </message>
    <message>
        <source>“%1” is known only when the span has ended. Use it outside the parentheses.</source>
        <translation>「%1」は測定区間が終わるまで決まりません。かっこの外で使ってください。</translation>
    </message>
    <message>
        <source>This step measures no “%1”. The nearest is “%2”.</source>
        <translation>このステップは「%1」を測定しません。最も近いのは「%2」です。</translation>
    </message>
    <message>
        <source>Give the lowest and then the highest value once, such as [0, 60]. One of them may be null.</source>
        <translation>下限と上限をこの順に1回だけ指定してください（例：[0, 60]）。一方はnullにできます。</translation>
    </message>
    <message>
        <source>To use the variable, write “=%1”.</source>
        <translation>変数を使うには「=%1」と書いてください。</translation>
    </message>
    <message>
        <source>It has no value yet. Set it in an earlier step.</source>
        <translation>まだ値がありません。前のステップで設定してください。</translation>
    </message>
    <message>
        <source>It cannot be worked out%1. Every reading and variable in it needs a valid value, and nothing may be divided by 0.</source>
        <translation>計算できません%1。式の中の測定値と変数はすべて有効である必要があり、0では割れません。</translation>
    </message>
    <message>
        <source>%1 is outside the range of %2.</source>
        <translation>%1は%2の範囲外です。</translation>
    </message>
    <message>
        <source>%1 is not a whole number. Use rint() to round it.</source>
        <translation>%1は整数ではありません。rint()で丸めてください。</translation>
    </message>
    <message>
        <source>%1 is invalid. A reading was missing or invalid, or the formula has no result.</source>
        <translation>%1は無効です。測定値が欠けているか無効であるか、式に結果がありません。</translation>
    </message>
    <message>
        <source>The run&apos;s log is incomplete.</source>
        <translation>実行のログが不完全です。</translation>
    </message>
    <message>
        <source>The parameter “%1” has no value.</source>
        <translation>パラメータ「%1」に値がありません。</translation>
    </message>
    <message>
        <source>It did not settle in time, and still moves by %1 (%2). Widen “within”, or lengthen “timeout_s”.</source>
        <translation>時間内に安定せず、まだ%1変動しています（%2）。「within」を広げるか、「timeout_s」を長くしてください。</translation>
    </message>
    <message>
        <source>“%1” is not asked, because the run has failed.</source>
        <translation>実行が不合格になったため、「%1」は問い合わせません。</translation>
    </message>
    <message>
        <source>Nobody answered in time.</source>
        <translation>時間内に応答がありませんでした。</translation>
    </message>
    <message>
        <source>“%1” was confirmed.</source>
        <translation>「%1」が確認されました。</translation>
    </message>
    <message>
        <source>“%1” was answered with %2.</source>
        <translation>「%1」への回答は%2でした。</translation>
    </message>
    <message>
        <source>Cycler</source>
        <translation>充放電電源</translation>
    </message>
    <message>
        <source>The battery is above its lowest voltage</source>
        <translation>電池の電圧が下限を上回っている</translation>
    </message>
    <message>
        <source>Lowest voltage</source>
        <translation>下限電圧</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>休止</translation>
    </message>
    <message>
        <source>Charge and discharge cycling</source>
        <translation>充放電サイクル</translation>
    </message>
    <message>
        <source>Charges and discharges at a constant current and then at a constant voltage, and gives the capacity of each cycle. Take the numbers from the battery&apos;s data sheet, and switch the PBW&apos;s bleeder off.</source>
        <translation>定電流、続いて定電圧で充放電し、サイクルごとの容量を求めます。数値は電池のデータシートに合わせ、PBWのブリーダはオフにしてください。</translation>
    </message>
    <message>
        <source>Charge voltage</source>
        <translation>充電電圧</translation>
    </message>
    <message>
        <source>Charge current</source>
        <translation>充電電流</translation>
    </message>
    <message>
        <source>Discharge current</source>
        <translation>放電電流</translation>
    </message>
    <message>
        <source>End current</source>
        <translation>終止電流</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>サイクル数</translation>
    </message>
    <message>
        <source>End at this share of the first capacity</source>
        <translation>終了とする容量維持率</translation>
    </message>
    <message>
        <source>Lowest capacity to pass</source>
        <translation>合格とする容量の下限</translation>
    </message>
    <message>
        <source>Longest charge or discharge</source>
        <translation>充電・放電の最長時間</translation>
    </message>
    <message>
        <source>DC internal resistance</source>
        <translation>直流内部抵抗</translation>
    </message>
    <message>
        <source>Discharges in pulses of rising current, and divides each drop in voltage by its current. The result includes the cables. Switch the PBW&apos;s bleeder off.</source>
        <translation>電流を順に増やしてパルス放電し、電圧降下を電流で割ります。結果にはケーブルの抵抗も含まれます。PBWのブリーダはオフにしてください。</translation>
    </message>
    <message>
        <source>Highest current</source>
        <translation>最大電流</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>パルス数</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>パルス幅</translation>
    </message>
    <message>
        <source>Highest resistance to pass</source>
        <translation>合格とする抵抗の上限</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>ドライバ</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>電源</translation>
    </message>
    <message>
        <source>Bus voltage</source>
        <translation>バス電圧</translation>
    </message>
    <message>
        <source>Equilibrium was reached</source>
        <translation>熱平衡に達した</translation>
    </message>
    <message>
        <source>Efficiency map</source>
        <translation>効率マップ</translation>
    </message>
    <message>
        <source>Motor A holds each speed while motor B, on the same shaft, brakes it in torque mode. The input power must not include what B gives back. B runs away if the shaft breaks, so set an alarm on its speed.</source>
        <translation>モータAが各回転速度を保ち、同じ軸のモータBがトルクモードで負荷をかけます。入力電力にはBの回生分を含めないでください。軸が折れるとBは暴走するため、Bの回転速度にアラームを設定してください。</translation>
    </message>
    <message>
        <source>Input power</source>
        <translation>入力電力</translation>
    </message>
    <message>
        <source>Highest speed</source>
        <translation>最高回転速度</translation>
    </message>
    <message>
        <source>Number of speeds</source>
        <translation>回転速度の点数</translation>
    </message>
    <message>
        <source>Highest load</source>
        <translation>最大負荷</translation>
    </message>
    <message>
        <source>Number of loads</source>
        <translation>負荷の点数</translation>
    </message>
    <message>
        <source>Torque of motor B at 100 %</source>
        <translation>モータBの100 %トルク</translation>
    </message>
    <message>
        <source>Steady within</source>
        <translation>安定とみなす幅</translation>
    </message>
    <message>
        <source>Average over</source>
        <translation>平均時間</translation>
    </message>
    <message>
        <source>Lowest efficiency to pass</source>
        <translation>合格とする効率の下限</translation>
    </message>
    <message>
        <source>Heat run to equilibrium</source>
        <translation>熱平衡までのヒートラン</translation>
    </message>
    <message>
        <source>Runs motor A at one speed until a temperature has stopped rising. It fails if the rise is too high, or if it has not stopped in time.</source>
        <translation>温度の上昇が止まるまで、モータAを一定の回転速度で運転します。温度上昇が大きすぎる場合や、時間内に止まらない場合は不合格です。</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>回転速度</translation>
    </message>
    <message>
        <source>A row every</source>
        <translation>記録間隔</translation>
    </message>
    <message>
        <source>Steady below</source>
        <translation>安定とみなす変化率</translation>
    </message>
    <message>
        <source>Highest rise to pass</source>
        <translation>合格とする温度上昇の上限</translation>
    </message>
    <message>
        <source>Longest run</source>
        <translation>最長運転時間</translation>
    </message>
    <message>
        <source>The supply is in CV mode</source>
        <translation>電源がCVモードである</translation>
    </message>
    <message>
        <source>Supply regulation</source>
        <translation>電源の電圧変動</translation>
    </message>
    <message>
        <source>Steps a supply through its voltages, and compares each with its setpoint. With a PBW as the load, it does so at several currents. The supply&apos;s own current limit stays as it is.</source>
        <translation>電源の電圧を順に変え、それぞれを設定値と比べます。PBWを負荷にすると、複数の電流で測定します。電源自身の電流制限は変更しません。</translation>
    </message>
    <message>
        <source>Electronic load</source>
        <translation>電子負荷</translation>
    </message>
    <message>
        <source>Highest voltage</source>
        <translation>最高電圧</translation>
    </message>
    <message>
        <source>Number of voltages</source>
        <translation>電圧の点数</translation>
    </message>
    <message>
        <source>Highest current of the load</source>
        <translation>負荷の最大電流</translation>
    </message>
    <message>
        <source>Largest error to pass</source>
        <translation>合格とする誤差の上限</translation>
    </message>
    <message>
        <source>Give a value.</source>
        <translation>値を指定してください。</translation>
    </message>
    <message>
        <source>The text is too long. Shorten it.</source>
        <translation>文字列が長すぎます。短くしてください。</translation>
    </message>
    <message>
        <source>Motor heat run</source>
        <translation>モータのヒートラン</translation>
    </message>
    <message>
        <source>Drive cycle from a profile</source>
        <translation>プロファイルによる走行サイクル</translation>
    </message>
    <message>
        <source>The run is waiting for you on the Sequence page: %1</source>
        <translation>シーケンスのページで応答を待っています：%1</translation>
    </message>
    <message>
        <source>Take the</source>
        <translation>求める値</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Add a measurement</source>
        <translation>測定項目を追加</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>区間</translation>
    </message>
    <message>
        <source>For a time [s]</source>
        <translation>一定時間 [s]</translation>
    </message>
    <message>
        <source>Across steps</source>
        <translation>ステップの間</translation>
    </message>
    <message>
        <source>formula</source>
        <translation>式</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Is everything connected?</source>
        <translation>接続はすべて済んでいますか？</translation>
    </message>
    <message>
        <source>Play a profile…</source>
        <translation>プロファイルを再生…</translation>
    </message>
    <message>
        <source>Let a value settle</source>
        <translation>値の安定を待つ</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>測定</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>スイープ</translation>
    </message>
    <message>
        <source>If</source>
        <translation>条件分岐</translation>
    </message>
    <message>
        <source>Set a variable</source>
        <translation>変数を設定</translation>
    </message>
    <message>
        <source>Ask the operator</source>
        <translation>作業者に問い合わせ</translation>
    </message>
    <message>
        <source>Call a sequence…</source>
        <translation>シーケンスを呼び出す…</translation>
    </message>
    <message>
        <source>number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文字列</translation>
    </message>
    <message>
        <source>choice</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>既定値</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>選択肢</translation>
    </message>
    <message>
        <source>Add a parameter</source>
        <translation>パラメータを追加</translation>
    </message>
    <message>
        <source>A parameter, such as a serial number, is asked for as a run starts. The steps under “Finally” run after the others, also after a failure.</source>
        <translation>シリアル No. などのパラメータは、実行の開始時に入力します。「後処理」のステップは、不合格の後も含め、ほかのステップの後に実行されます。</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>続行</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>現在値</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1分%2秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1時間%2分</translation>
    </message>
    <message>
        <source>Point %1 of %2</source>
        <translation>%1 / %2点目</translation>
    </message>
    <message>
        <source>Round %1 of %2</source>
        <translation>%1 / %2回目</translation>
    </message>
    <message>
        <source>at least %1 left</source>
        <translation>残り%1以上</translation>
    </message>
    <message>
        <source>about %1 left</source>
        <translation>残り約%1</translation>
    </message>
    <message>
        <source>New from template…</source>
        <translation>テンプレートから新規作成…</translation>
    </message>
    <message>
        <source>Open the run&apos;s log</source>
        <translation>実行のログを開く</translation>
    </message>
    <message>
        <source>Add a step, or choose File for a template or a saved sequence.</source>
        <translation>ステップを追加するか、「ファイル」からテンプレートや保存したシーケンスを選んでください。</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>deviation</source>
        <translation>標準偏差</translation>
    </message>
    <message>
        <source>integral (s)</source>
        <translation>積算（s）</translation>
    </message>
    <message>
        <source>integral (h)</source>
        <translation>積算（h）</translation>
    </message>
    <message>
        <source>first</source>
        <translation>最初の値</translation>
    </message>
    <message>
        <source>last</source>
        <translation>最後の値</translation>
    </message>
    <message>
        <source>Start the run</source>
        <translation>実行を開始</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>パラメータ</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>The clipboard holds no step. Copy one first.</source>
        <translation>クリップボードにステップがありません。先にコピーしてください。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>What it holds</source>
        <translation>現在の設定値</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>無制限</translation>
    </message>
    <message>
        <source>After this the run fails.</source>
        <translation>この時間を過ぎると不合格になります。</translation>
    </message>
    <message>
        <source>Within a band of</source>
        <translation>許容する変動幅</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>カウンター</translation>
    </message>
    <message>
        <source>End sooner, once a condition holds after a round</source>
        <translation>1回ごとに条件を調べ、成立したら終了する</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>Evenly spaced</source>
        <translation>等間隔</translation>
    </message>
    <message>
        <source>From a list</source>
        <translation>一覧から</translation>
    </message>
    <message>
        <source>Steps that you add now go inside it. Choose the variable there as a value.</source>
        <translation>これから追加するステップはこの中に入ります。そこで値として変数を選んでください。</translation>
    </message>
    <message>
        <source>Has other steps for when it does not hold</source>
        <translation>不成立のときのステップを設ける</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文面</translation>
    </message>
    <message>
        <source>Needs a typed answer</source>
        <translation>回答の入力を求める</translation>
    </message>
    <message>
        <source>%1 to %2 in %3</source>
        <translation>%1を%3かけて%2へ</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>%1になるまで</translation>
    </message>
    <message>
        <source>%1 within %2 for %3</source>
        <translation>%1が%3の間%2以内</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>a setting and its value</comment>
        <translation>%1を%2に</translation>
    </message>
    <message>
        <source>%1 time</source>
        <translation>%1回</translation>
    </message>
    <message>
        <source>%1 times</source>
        <translation>%1回</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1, until %2</source>
        <translation>%1、%2になるまで</translation>
    </message>
    <message>
        <source>%1 %2 to %3, %4 points</source>
        <translation>%1 %2～%3、%4点</translation>
    </message>
    <message>
        <source>%1 across these steps</source>
        <translation>次のステップの間の%1</translation>
    </message>
    <message>
        <source>%1 over %2</source>
        <translation>%2間の%1</translation>
    </message>
    <message>
        <source>SET</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>RAMP</source>
        <translation>ランプ</translation>
    </message>
    <message>
        <source>WAIT</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>CHECK</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>REPEAT</source>
        <translation>繰返し</translation>
    </message>
    <message>
        <source>PROFILE</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>NOTE</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>SWEEP</source>
        <translation>スイープ</translation>
    </message>
    <message>
        <source>SETTLE</source>
        <translation>安定待ち</translation>
    </message>
    <message>
        <source>MEASURE</source>
        <translation>測定</translation>
    </message>
    <message>
        <source>LET</source>
        <translation>代入</translation>
    </message>
    <message>
        <source>IF</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>ASK</source>
        <translation>問合せ</translation>
    </message>
    <message>
        <source>CALL</source>
        <translation>呼出し</translation>
    </message>
    <message>
        <source>Otherwise</source>
        <translation>不成立のとき</translation>
    </message>
    <message>
        <source>New from template</source>
        <translation>テンプレートから新規作成</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>作成</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>The rig has nothing for “%1”. It needs one of: %2.</source>
        <translation>「%1」に使える機器がリグにありません。次のいずれかが必要です：%2。</translation>
    </message>
    <message>
        <source>The numbers shown suit the demos. Yours become the sequence&apos;s parameters, and nothing is sent yet.</source>
        <translation>表示の数値はデモ向けです。入力した数値はシーケンスのパラメータになり、この時点では何も送信しません。</translation>
    </message>
    <message>
        <source>“%1” is chosen twice. Choose another.</source>
        <translation>「%1」が2回選ばれています。別のものを選んでください。</translation>
    </message>
    <message>
        <source>The mean of the last s seconds</source>
        <translation>直近s秒の平均</translation>
    </message>
    <message>
        <source>The lowest of the last s seconds</source>
        <translation>直近s秒の最小</translation>
    </message>
    <message>
        <source>The highest of the last s seconds</source>
        <translation>直近s秒の最大</translation>
    </message>
    <message>
        <source>The change per second</source>
        <translation>1秒あたりの変化</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>平滑化した値</translation>
    </message>
    <message>
        <source>The integral since the start</source>
        <translation>開始からの積算</translation>
    </message>
    <message>
        <source>Without its sign</source>
        <translation>絶対値</translation>
    </message>
    <message>
        <source>Insert a name or a function</source>
        <translation>名前または関数を挿入</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>式</translation>
    </message>
    <message>
        <source>Try the battery demo</source>
        <translation>電池のデモを試す</translation>
    </message>
    <message>
        <source>Example sequences</source>
        <translation>シーケンスの例</translation>
    </message>
    <message>
        <source>A simulated cycler, with a cycle of a minute.</source>
        <translation>1サイクル約1分の、模擬の充放電装置です。</translation>
    </message>
</context>
</TS>
