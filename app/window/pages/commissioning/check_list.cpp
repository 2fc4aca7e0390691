#include "app/window/pages/commissioning/check_list.h"

#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include "app/reports/commissioning_report.h"
#include <QGridLayout>

namespace rigdeck {

CheckList::CheckList() : m_grid(new QGridLayout(this))
{
    setObjectName("checks");
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(theme::em(0.8));
    m_grid->setVerticalSpacing(theme::em(0.6));
    m_grid->setColumnStretch(2, 1);
}

void CheckList::present(const std::vector<Check> &checks)
{
    for (; m_rows < checks.size(); ++m_rows) {
        const auto line = static_cast<int>(m_rows);
        m_grid->addWidget(new TextLabel({}, "", 1, QFont::Bold), line, 0, Qt::AlignTop);
        m_grid->addWidget(new TextLabel({}, "", 1, QFont::DemiBold), line, 1, Qt::AlignTop);
        m_grid->addWidget(paragraph(), line, 2);
    }
    for (int line = 0; line < static_cast<int>(m_rows); ++line) {
        const Check check = line < std::ssize(checks) ? checks[line] : Check();
        // A check is named after the good state, so a failed check's name alone would read as good news.
        const bool hasFailed = check.result == Check::Result::Failed;
        const QStringList texts = {markOf(check.result),
                                   hasFailed ? check.name + ": " + check.resultText() : check.name,
                                   (check.observed + '\n' + check.advice).trimmed()};
        for (int column = 0; column < texts.size(); ++column) {
            auto *label = static_cast<QLabel *>(m_grid->itemAtPosition(line, column)->widget());
            label->setVisible(line < std::ssize(checks));
            label->setText(texts[column]);
            label->setAccessibleDescription(check.resultText());
            theme::setLook(*label, column == 2 ? (hasFailed ? "" : "quiet") : (hasFailed ? "problem" : ""));
        }
    }
}

} // namespace rigdeck
