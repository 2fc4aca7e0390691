#include "app/window/pages/sequence/dialogs.h"
#include "app/window/pages/sequence/variable_edit.h"
#include "devices/model/tr.h"
#include "widgets/controls/form_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QFormLayout>
#include <QLineEdit>

namespace rigdeck {
namespace {

// The dialog that showStartDialog() opens.
class StartDialog : public FormDialog
{
public:
    StartDialog(QWidget &parent, const Sequence &sequence, const std::map<QString, QString> &last,
                RunStarter start)
        : FormDialog(parent, "startDialog", sequence.name, Tr::tr("Start the run")), m_start(std::move(start))
    {
        auto *form = new QFormLayout;
        form->setContentsMargins({});
        for (const VariableId id : sequence.parameters) {
            // One without a default, such as a serial number, must not pass from one unit to the next.
            const Variable &parameter = sequence.variables[id];
            const auto earlier = last.find(parameter.name);
            const QString offered = !parameter.fallback     ? QString()
                                    : earlier != last.end() ? earlier->second
                                                            : parameter.fallback->plain();
            m_edits << new VariableEdit(parameter, offered);
            form->addRow(new TextLabel(parameter.title().left(48)), m_edits.last());
            connect(m_edits.last(), &VariableEdit::returnPressed, this, [this, next = m_edits.size()] {
                if (next < m_edits.size())
                    m_edits[next]->setFocus(Qt::TabFocusReason);
                else if (auto *edit = qobject_cast<QLineEdit *>(focusWidget()))
                    edit->selectAll();
            });
        }
        auto *fields = new QWidget;
        fields->setLayout(form);
        setBody(row({scrolling(fields)}));
        // A barcode reader presses Enter, and that must not start anything. Nor does Enter lead to the
        // button, which a space in the next code would press.
        applyButton().setDefault(false);
        pauseApplyButton();
        m_edits.first()->setFocus();
        resize(theme::em(42), std::min(fields->sizeHint().height() + theme::em(9), theme::em(46)));
    }

protected:
    void apply() override
    {
        RunArguments arguments;
        for (VariableEdit *edit : m_edits) {
            if (const auto value = edit->value(); !value) {
                edit->setFocus();
                return complain(value.error());
            }
            arguments.values[edit->variable().name] = edit->text();
        }
        if (const QString problem = m_start(arguments); !problem.isEmpty())
            return complain(problem);
        accept();
    }

private:
    RunStarter m_start;
    QList<VariableEdit *> m_edits;
};

} // namespace

void showStartDialog(QWidget &parent, const Sequence &sequence, const std::map<QString, QString> &last,
                     const RunStarter &start)
{
    (new StartDialog(parent, sequence, last, start))->show();
}

} // namespace rigdeck
