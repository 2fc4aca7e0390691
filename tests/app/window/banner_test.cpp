#include "app/window/frame/banner.h"
#include "devices/model/manual_scheduler.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace rigdeck::test {

// Tests which message the banner shows first, and which clicks it accepts as an answer.
class BannerTest : public QObject
{
    Q_OBJECT

    QPushButton *button(const QString &text) const
    {
        for (QPushButton *each : m_window->findChildren<QPushButton *>()) {
            if (each->isVisible() && each->text() == text)
                return each;
        }
        return nullptr;
    }

    bool isInView(const QString &text) const
    {
        return std::ranges::any_of(m_window->findChildren<QLabel *>(), [&](const QLabel *label) {
            return label->isVisible() && label->text().contains(text);
        });
    }

    ManualScheduler m_clock;
    std::unique_ptr<Messages> m_messages;
    std::unique_ptr<QWidget> m_window;

private slots:
    void init()
    {
        m_messages = std::make_unique<Messages>(m_clock);
        m_window = std::make_unique<QWidget>();
        auto *layout = new QVBoxLayout(m_window.get());
        layout->addWidget(new Banner(*m_messages));
        layout->addStretch();
        m_window->resize(1100, 300);
        m_window->show();
    }

    void cleanup() { m_window.reset(); }

    void aNewMessageNeverCoversAMoreSevereOne()
    {
        m_messages->post({"hot", Severity::Warning, "Too warm"});
        m_messages->mention("recording", "Recording to here.");
        QCOMPARE(m_messages->all().front().text, "Too warm");
        m_messages->post({"trip", Severity::Fault, "TRIPPED"});
        m_messages->announce({"write", Severity::Warning, "Refused"});
        QCOMPARE(m_messages->all().front().text, "TRIPPED");
        QVERIFY(isInView("TRIPPED") && isInView("Refused"));
    }

    void onlyRoutineMessagesExpire()
    {
        m_messages->post({"hot", Severity::Warning, "Too warm"});
        m_messages->post({"part", Severity::Normal, "A new part"});
        m_messages->announce({"write", Severity::Warning, "Refused"});
        m_clock.advance(20s);
        m_messages->announce({"save", Severity::Normal, "Saved"});
        m_clock.advance(20s);
        QCOMPARE(m_messages->all().size(), 3);
        QCOMPARE(m_messages->all().back().text, "Saved");
        m_clock.advance(1h);
        QCOMPARE(m_messages->all().size(), 2);
        QCOMPARE(m_messages->all().back().text, "Too warm");
    }

    void aFaultStaysInViewWhileBrowsingOtherMessages()
    {
        m_messages->post({"hot", Severity::Warning, "Too warm"});
        m_messages->post({"trip", Severity::Fault, "TRIPPED"});
        QTest::mouseClick(button("1 more"), Qt::LeftButton);
        QVERIFY(isInView("Too warm") && isInView("TRIPPED"));
    }

    void aQuestionDoesNotHideAFault()
    {
        m_messages->ask("Really?", {});
        m_messages->post({"trip", Severity::Fault, "TRIPPED"});
        QVERIFY(isInView("Really?") && isInView("TRIPPED"));
        m_messages->withdraw("trip");
        QVERIFY(isInView("Really?") && !isInView("TRIPPED"));
    }

    void aQuestionThatHasJustAppearedTakesNoClick()
    {
        int answers = 0;
        m_messages->ask("Really?", {{"Yes", [&answers] { ++answers; }}});
        QTest::mouseClick(button("Yes"), Qt::LeftButton);
        QTest::mouseClick(button("Cancel"), Qt::LeftButton);
        QCOMPARE(answers, 0);
        QVERIFY(isInView("Really?"));
        m_clock.advance(1s);
        QTest::mouseClick(button("Yes"), Qt::LeftButton);
        QCOMPARE(answers, 1);
    }

    void aDoubleClickAcknowledgesOneMessage()
    {
        m_messages->post({"one", Severity::Fault, "One"});
        m_messages->post({"two", Severity::Fault, "Two"});
        m_clock.advance(1s);
        QCoreApplication::processEvents();
        const QPushButton *acknowledge = button("Acknowledge");
        QTest::mouseDClick(m_window->windowHandle(), Qt::LeftButton, {},
                           acknowledge->mapTo(m_window.get(), acknowledge->rect().center()));
        QCOMPARE(m_messages->all().size(), 1);
    }

    void aFaultThatArrivesJustBeforeAClickIsNotAcknowledged()
    {
        m_messages->post({"hot", Severity::Warning, "Too warm"});
        m_clock.advance(1s);
        m_messages->post({"trip", Severity::Fault, "TRIPPED"});
        QTest::mouseClick(button("Acknowledge"), Qt::LeftButton);
        QVERIFY(isInView("TRIPPED"));
    }

    void anUnconfirmedStopStaysInFrontOfLaterFaults()
    {
        m_messages->post(
            {.key = "stop", .severity = Severity::Fault, .text = "Not stopped.", .staysInFront = true});
        m_messages->post({"link", Severity::Fault, "No answer."});
        QCOMPARE(m_messages->all().front().key, "stop");
    }
};

RIGDECK_SUITE("banner", BannerTest)

} // namespace rigdeck::test

#include "banner_test.moc"
