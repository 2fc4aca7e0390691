#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests jogging the ABH3 with a hold-to-run button. 60 min⁻¹ is 300 counts, or 0x012C. In the flags of the
// 2021 protocol, bit 0 is servo A/Y and bit 1 is its start.
class Abh3JogTest : public QObject
{
    Q_OBJECT

    static constexpr const char *options =
        R"("address": 1, "host_address": 2, "group": 5, "protocol": "2021")";
    static constexpr const char *servoOnlyWord = "00EF0102#0000000001000000";

    static QString lastCommandWord(Harness &drive)
    {
        drive.run(20ms);
        const QStringList words = drive.takeSent({"00EF0102#"});
        return words.value(words.size() - 1);
    }

    static void prepare(Harness &drive)
    {
        drive.simulate();
        drive.connect();
        VERIFY_CONFIRMED(drive.write("control", 1));
        VERIFY_CONFIRMED(drive.write("servo_ay", 1));
    }

    static void holdFor(Harness &drive, Duration duration)
    {
        for (Duration held{}; held < duration; held += 40ms) {
            drive.run(40ms);
            drive.session().hold(true);
        }
    }

    static void jog(Harness &drive, double speed)
    {
        drive.session().hold(true);
        drive.begin("jog_ay", speed);
        holdFor(drive, 1s);
    }

private slots:
    void movesWhileHeldAndStopsAtOnceWhenLetGo()
    {
        Harness drive("abh3", options);
        prepare(drive);
        jog(drive, -60);
        QCOMPARE(lastCommandWord(drive), "00EF0102#D4FE000003000000");
        QCOMPARE(drive.value("jog_ay"), -60);
        drive.session().hold(false);
        QCOMPARE(drive.takeSent({"00EF0102#"}), QStringList{servoOnlyWord});
    }

    void endsWithin250MsOfTheLastHeartbeatAndStaysEnded()
    {
        Harness drive("abh3", options);
        prepare(drive);
        jog(drive, 60);
        QCOMPARE(lastCommandWord(drive), "00EF0102#2C01000003000000");
        drive.run(210ms);
        QCOMPARE(lastCommandWord(drive), servoOnlyWord);
        holdFor(drive, 1s);
        QCOMPARE(lastCommandWord(drive), servoOnlyWord);
    }

    void stopEndsItThoughTheButtonIsStillDown()
    {
        Harness drive("abh3", options);
        prepare(drive);
        jog(drive, 60);
        const Harness::Pending stop = drive.beginStop();
        holdFor(drive, 3s);
        QVERIFY(stop->value().isConfirmed());
        QCOMPARE(lastCommandWord(drive), "00EF0102#0000000000000000");
    }

    void doesNotResumeAfterTheDriveDroppedStart()
    {
        Harness drive("abh3", options);
        prepare(drive);
        jog(drive, 60);
        drive.receive("00FF2901#71000700 00000000"); // the servo is on, but start is off
        holdFor(drive, 1s);
        QCOMPARE(lastCommandWord(drive), servoOnlyWord);
    }

    void neverMixesWithAnOrdinaryRun()
    {
        Harness drive("abh3", options);
        prepare(drive);
        VERIFY_REFUSED(drive.write("jog_ay", 60), "only while its button is held");
        drive.session().hold(true);
        VERIFY_REFUSED(drive.write("jog_bx", 60), "servo on first");
        VERIFY_REFUSED(drive.write("jog_ay", 61), "Outside the range");
        jog(drive, 60);
        VERIFY_REFUSED(drive.write("command_ay", 3000), "jogging");
        drive.session().hold(false);

        VERIFY_CONFIRMED(drive.write("start_ay", 1));
        drive.session().hold(true);
        VERIFY_REFUSED(drive.write("jog_ay", 60), "start off first");
        drive.session().hold(false);
        QCOMPARE(lastCommandWord(drive), "00EF0102#0000000003000000");
    }
};

RIGDECK_SUITE("abh3_jog", Abh3JogTest)

} // namespace rigdeck::test

#include "abh3_jog_test.moc"
