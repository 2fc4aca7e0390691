#include "widgets/controls/write_hint.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

namespace rigdeck {
namespace {

constexpr Duration problemShownFor = 30s;
constexpr Duration doneShownFor = 3s;

} // namespace

WriteHint::WriteHint(const BoundItem &bound, std::function<QString()> otherwise)
    : TextLabel({}, "quiet", 0.85), m_bound(bound), m_otherwise(std::move(otherwise))
{
    setObjectName(bound.fullName());
    setStretchy();
    follow(*this, bound.device(), [this] { refresh(); });
    connect(&bound.device(), &DeviceModel::writeFinished, this, [this](const WriteResult &result) {
        if (result.command.item == m_bound.id())
            setProblem(result.verdict.reason);
        // An action changes no value that would show its success.
        if (result.command.item == m_bound.id() && m_bound.item().role == Role::Action)
            m_doneAt = result.verdict.isConfirmed() ? Clock::now() : Time();
    });
}

void WriteHint::setProblem(const QString &text)
{
    m_problem = text;
    m_problemSince = Clock::now();
    refresh();
}

void WriteHint::refresh()
{
    const ItemState &state = m_bound.state();
    const bool failed =
        state.pendingWrites == 0 && !m_problem.isEmpty() && Clock::now() - m_problemSince < problemShownFor;
    theme::setLook(*this, failed ? "problem" : "quiet");
    if (state.pendingWrites > 0)
        setText(Tr::tr("Waiting for the instrument…"));
    else if (failed)
        setText(theme::marked(Severity::Warning, m_problem));
    else if (Clock::now() - m_doneAt < doneShownFor)
        setText(Tr::tr("Done."));
    else if (state.rules.obstacle.isEmpty() && m_bound.item().unreported && state.quality != Quality::Valid)
        setText(Tr::tr("The instrument cannot be asked for this."));
    else if (!state.rules.obstacle.isEmpty() || !m_otherwise)
        setText(state.rules.obstacle);
    else
        setText(m_otherwise());
}

QWidget *withTallHints(QWidget *box)
{
    for (WriteHint *hint : box->findChildren<WriteHint *>())
        hint->setStretchy(2);
    return box;
}

} // namespace rigdeck
