#include "app/engine/connection_test.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr Duration maxTest = 30s;

} // namespace

ConnectionTest::ConnectionTest(const LinkConfig &link, Link *openLink,
                               const std::optional<DeviceConfig> &device, Done done)
    : m_ownLink(openLink ? nullptr : createLink(link, systemScheduler())),
      m_link(openLink ? *openLink : *m_ownLink), m_done(std::move(done)), m_deadline(Clock::now() + maxTest),
      m_timer(systemScheduler(), [this] { checkProgress(); })
{
    if (device) {
        m_model = device->type->product;
        m_session.emplace(
            0, *device,
            DeviceSession::Context{systemScheduler(), *this, m_link.can(), m_link.modbus(), false});
        m_session->connect();
    }
    m_link.open();
    m_timer.startEvery(50ms);
}

ConnectionTest::~ConnectionTest()
{
    if (m_ownLink)
        m_ownLink->close();
}

void ConnectionTest::abortIfHoldingPort()
{
    if (m_done && m_ownLink)
        finish(false, Tr::tr("The test was ended, because the rig is connecting."));
}

void ConnectionTest::notify(const EngineMessage &message)
{
    if (const auto *status = std::get_if<DeviceStatus>(&message))
        m_status = *status;
    if (const auto *text = std::get_if<TextReading>(&message);
        text && m_session->config().items[text->item].name == "model")
        m_model = text->text;
}

void ConnectionTest::checkProgress()
{
    if (!m_link.problem().isEmpty())
        finish(false, m_link.problem());
    else if (m_link.isUp() && !m_session)
        finish(true, Tr::tr("The link opens."));
    else if (m_status.connection == Connection::Online)
        finish(true, Tr::tr("%1 answers.").arg(m_model));
    else if (m_status.connection == Connection::Silent)
        finish(false, m_status.problem);
    else if (Clock::now() > m_deadline)
        finish(false, Tr::tr("No answer."));
    else if (m_link.isUp())
        m_session->linkUp();
}

void ConnectionTest::finish(bool passed, const QString &text)
{
    m_timer.stop();
    std::exchange(m_done, {})(passed, text);
    if (m_session)
        m_session->abandon();
    if (m_ownLink)
        m_ownLink->close();
}

} // namespace rigdeck
