#include "app/window/pages/automation/step_editor.h"

#include "app/rig/rig.h"
#include "app/window/context/preferences.h"
#include "app/window/forms/field_form.h"
#include "app/window/pages/automation/step_fields.h"
#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"

#include <QMenu>
#include <QScrollBar>
#include <QTreeWidget>

namespace rigdeck {
namespace {

enum LineRole { PathRole = Qt::UserRole, TextRole };

StepPath pathOfLine(const QTreeWidgetItem &line)
{
    return line.data(0, PathRole).value<StepPath>();
}

} // namespace

StepEditor::StepEditor(SequenceDocument &document, const Rig &rig, QWidget *beside)
    : m_document(document), m_rig(rig), m_tree(new QTreeWidget),
      m_hint(paragraph(Tr::tr("A new step goes after the chosen one. The steps under “Finally” run after the "
                              "others, also after a failure."),
                       "quiet")),
      m_formPlace(column({m_hint, Stretch()}, 0)), m_formCard(scrolling(card(m_formPlace)))
{
    m_tree->setObjectName("steps");
    m_tree->setAccessibleName(Tr::tr("Steps"));
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setItemsExpandable(false);
    m_tree->setRootIsDecorated(false);
    m_buttons = createButtons();
    m_formCard->setFixedHeight(theme::em(14.5));
    setLayout(column({m_buttons, {row({{m_tree, 4}, {beside, 5}}), 1}, m_formCard}, theme::em(0.4)));
    for (QWidget *part : {m_buttons, m_formCard})
        part->setHidden(preferences::isLocked());

    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem *line) {
        if (!line)
            return;
        m_document.choose(pathOfLine(*line));
        showForm();
    });
    connect(&document, &SequenceDocument::changed, this, [this](bool isTyping) {
        listSteps();
        if (!isTyping)
            showForm();
    });
    listSteps();
    showForm();
}

void StepEditor::showFindings(const std::vector<Finding> &findings)
{
    m_findings = findings;
    markLines();
    if (!m_form)
        return;
    const QString path = pathText(m_document.steps().chosen);
    std::vector<Finding> own = findingsForForm(findings, path, m_document.steps().step(), m_rig.config());
    m_form->takeFindings(own, path);
}

void StepEditor::showRunning(const std::optional<QString> &path)
{
    if (std::exchange(m_running, path) == path)
        return;
    for (QWidget *part : {m_buttons, m_formCard})
        part->setHidden(path || preferences::isLocked());
    markLines();
}

QWidget *StepEditor::createButtons()
{
    QPushButton *add = menuButton("addStep", Tr::tr("Add a step"));
    for (const NewStep &each : newSteps())
        add->menu()->addAction(each.title, this, [this, step = each.step] {
            m_document.edit([&step](StepList &steps) { steps.add(step); });
        });
    std::vector<Cell> cells = {add};
    const auto addEdit = [&](const QString &text, const std::function<void(StepList &)> &change) {
        m_stepButtons << pushButton(text, [this, change] { m_document.edit(change); });
        cells.emplace_back(m_stepButtons.last());
    };
    addEdit(Tr::tr("Duplicate"), &StepList::duplicate);
    addEdit(Tr::tr("Remove"), &StepList::remove);
    addEdit(Tr::tr("Move up"), [](StepList &steps) { steps.move(false); });
    addEdit(Tr::tr("Move down"), [](StepList &steps) { steps.move(true); });
    QUndoStack &stack = m_document.undoStack();
    QPushButton *undo = pushButton(Tr::tr("Undo"), [&stack] { stack.undo(); });
    QPushButton *redo = pushButton(Tr::tr("Redo"), [&stack] { stack.redo(); });
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcut(QKeySequence::Redo);
    undo->setEnabled(stack.canUndo());
    redo->setEnabled(stack.canRedo());
    connect(&stack, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    connect(&stack, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
    cells.insert(cells.end(), {undo, redo, Stretch()});
    auto *bar = new QWidget;
    bar->setLayout(row(cells, theme::em(0.3)));
    return bar;
}

void StepEditor::listSteps()
{
    const QSignalBlocker quiet(m_tree);
    const int scrolled = m_tree->verticalScrollBar()->value();
    m_tree->clear();
    for (const auto &[list, title] :
         {std::pair(0, Tr::tr("Steps")), {1, Tr::tr("Finally, whatever happens")}}) {
        auto *line = new QTreeWidgetItem(m_tree);
        line->setData(0, TextRole, title);
        line->setFont(0, theme::font(1, QFont::DemiBold));
        addLines(*line, {list});
    }
    markLines();
    m_tree->expandAll();
    m_tree->verticalScrollBar()->setValue(scrolled);
    m_tree->scrollToItem(m_tree->currentItem());
}

void StepEditor::addLines(QTreeWidgetItem &parent, const StepPath &path)
{
    parent.setData(0, PathRole, QVariant::fromValue(path));
    if (path == m_document.steps().chosen)
        m_tree->setCurrentItem(&parent);
    for (const auto &step : m_document.steps().childrenOf(path)) {
        auto *line = new QTreeWidgetItem(&parent);
        line->setData(0, TextRole, describeStep(step.toObject()));
        addLines(*line, path + StepPath{parent.childCount() - 1});
    }
}

void StepEditor::markLines()
{
    for (QTreeWidgetItemIterator each(m_tree); *each; ++each) {
        QTreeWidgetItem &line = **each;
        const QString path = pathText(pathOfLine(line));
        const auto finding = std::ranges::find_if(m_findings, [&path](const Finding &one) {
            return one.path.startsWith(path + '.') && !one.path.startsWith(path + ".steps[");
        });
        const bool isFaulty = finding != m_findings.end();
        const QString text = line.data(0, TextRole).toString();
        line.setText(0, m_running == path
                            ? "▶ " + text
                            : theme::marked(isFaulty ? Severity::Warning : Severity::Normal, text));
        line.setToolTip(0, plainToolTip(isFaulty ? finding->text : text));
        line.setForeground(0, isFaulty ? theme::frame().amberText : theme::frame().text);
        line.setBackground(0, m_running == path ? theme::frame().selection : QBrush());
        if (m_running == path)
            m_tree->scrollToItem(&line);
    }
}

void StepEditor::showForm()
{
    const StepList &steps = m_document.steps();
    for (QWidget *button : m_stepButtons) {
        button->setEnabled(steps.isAStepChosen());
        button->setToolTip(steps.isAStepChosen() ? QString() : Tr::tr("Choose a step first."));
    }
    delete std::exchange(m_form, new FieldForm(fieldsOfStep(steps.step(), m_rig.config()),
                                               formEntryOf(steps.step()), m_document.files()));
    m_formPlace->insertWidget(0, m_form);
    connect(m_form, &FieldForm::edited, this, &StepEditor::takeForm);
    m_hint->setVisible(!steps.isAStepChosen());
    showFindings(m_findings);
    orderTabs(*this);
}

void StepEditor::takeForm()
{
    m_document.edit([this](StepList &steps) { steps.replace(stepFromForm(m_form->entry(), steps.step())); },
                    true);
}

} // namespace rigdeck
