#include "app/window/pages/sequence/step_editor.h"

#include "app/config/json_file.h"
#include "app/sequences/running/sequence_run.h"
#include "app/window/context/preferences.h"
#include "app/window/pages/sequence/new_steps.h"
#include "app/window/pages/sequence/step_form.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QJsonDocument>
#include <QMenu>
#include <QScrollArea>
#include <QSplitter>

namespace rigdeck {
namespace {

QString tookText(Duration time)
{
    return time < 1min ? withUnit(roundedText(toSeconds(time), 1), "s") : hoursText(time);
}

} // namespace

StepEditor::StepEditor(SequenceDocument &document, const Rig &rig)
    : m_document(document), m_names(rig),
      m_tree(new StepTree(m_names, [this](const QString &path) { return noteAt(path); })),
      m_buttons(createButtons()), m_formArea(static_cast<QScrollArea *>(scrolling(new QWidget)))
{
    m_formArea->setMinimumHeight(theme::em(6));
    m_formArea->setBackgroundRole(QPalette::Base);
    auto *halves = new QSplitter(Qt::Vertical);
    halves->setChildrenCollapsible(false);
    halves->setHandleWidth(theme::em(0.5));
    halves->addWidget(m_tree);
    halves->addWidget(m_formArea);
    halves->setStretchFactor(0, 1);
    halves->setSizes({theme::em(21), theme::em(14.5)});
    setLayout(column({m_buttons, {halves, 1}}, theme::em(0.3)));

    connect(m_tree, &StepTree::chosen, this, [this](const StepPath &path) {
        m_document.choose(path);
        showForm();
    });
    connect(m_tree, &StepTree::dropped, this,
            [this](const StepPath &target) { edit([&target](StepList &steps) { steps.moveTo(target); }); });
    connect(&document, &SequenceDocument::changed, this, &StepEditor::present);
    connect(&rig, &Rig::reconfigured, this, [this] { present(false); });
    present(false);
    showRun(nullptr);
}

// The tree and the forms refer to members, which are destroyed before child widgets.
StepEditor::~StepEditor()
{
    qDeleteAll(findChildren<StepForm *>());
    delete m_tree;
}

QWidget *StepEditor::createButtons()
{
    QPushButton *add = menuButton("addStep", Tr::tr("Add a step"));
    for (const auto &[kind, title] : stepMenu()) {
        QAction *action = add->menu()->addAction(title, this, [this, chosen = kind] { addStep(chosen); });
        connect(add->menu(), &QMenu::aboutToShow, this, [this, action, offered = kind] {
            action->setEnabled(newStep(offered, m_names).has_value());
        });
    }
    QPushButton *parameters =
        pushButton(Tr::tr("Parameters"), [this] { m_tree->setCurrentItem(m_tree->topLevelItem(0)); });
    QUndoStack &stack = m_document.undoStack();
    QPushButton *undo = pushButton(Tr::tr("Undo"), [&stack] { stack.undo(); });
    QPushButton *redo = pushButton(Tr::tr("Redo"), [&stack] { stack.redo(); });
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcut(QKeySequence::Redo);
    undo->setEnabled(stack.canUndo());
    redo->setEnabled(stack.canRedo());
    connect(&stack, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    connect(&stack, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
    auto *bar = new QWidget;
    bar->setLayout(row({add, createEditMenu(), parameters, Stretch(), undo, redo}, theme::em(0.3)));
    return bar;
}

// The same actions are the tree's keys and its context menu.
QPushButton *StepEditor::createEditMenu()
{
    QPushButton *button = menuButton("editStep", Tr::tr("Edit"));
    const auto add = [&](const QString &text, const QKeySequence &keys, const std::function<void()> &run) {
        QAction *action = button->menu()->addAction(text, keys, this, run);
        action->setShortcutContext(Qt::WidgetShortcut);
        m_tree->addAction(action);
        return action;
    };
    m_stepActions << add(Tr::tr("Cut"), QKeySequence::Cut, [this] {
        copy();
        edit(&StepList::remove);
    });
    m_stepActions << add(Tr::tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    add(Tr::tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    m_stepActions << add(Tr::tr("Duplicate"), QKeySequence("Ctrl+D"), [this] { edit(&StepList::duplicate); });
    m_stepActions << add(Tr::tr("Remove"), QKeySequence::Delete, [this] { edit(&StepList::remove); });
    m_stepActions << add(Tr::tr("Move up"), QKeySequence("Alt+Up"),
                         [this] { edit([](StepList &steps) { steps.move(false); }); });
    m_stepActions << add(Tr::tr("Move down"), QKeySequence("Alt+Down"),
                         [this] { edit([](StepList &steps) { steps.move(true); }); });
    return button;
}

bool StepEditor::isEditable() const
{
    return !preferences::isLocked() && (!m_run || m_run->isOver());
}

void StepEditor::edit(const std::function<void(StepList &)> &change)
{
    if (isEditable())
        m_document.edit(change);
}

void StepEditor::addStep(StepKind kind)
{
    const auto add = [this](const QJsonObject &step) { edit([&step](StepList &steps) { steps.add(step); }); };
    if (kind == StepKind::Call || kind == StepKind::Profile)
        chooseFile(*window(), *this,
                   kind == StepKind::Call ? FileWanted::SequenceToOpen : FileWanted::TableToOpen,
                   Tr::tr("File"), m_document.files().pathOf("."),
                   [=, this](const QString &path) { add(stepForFile(kind, path, m_document.files())); });
    else if (const std::optional<QJsonObject> step = newStep(kind, m_names))
        add(*step);
}

void StepEditor::copy() const
{
    QGuiApplication::clipboard()->setText(
        QJsonDocument(m_document.steps().step()).toJson(QJsonDocument::Compact));
}

// The text may also have been copied from a file, so the order of its keys is kept as a file's is.
void StepEditor::paste()
{
    QString text = QGuiApplication::clipboard()->text().trimmed();
    text.chop(text.endsWith(',') ? 1 : 0);
    const auto file = JsonFile::parse(
        (text.startsWith('[') ? "{\"steps\": " + text + '}' : "{\"steps\": [" + text + "]}").toUtf8(), {});
    const QJsonArray pasted = file ? withOrderKept(*file)["steps"].toArray() : QJsonArray();
    if (pasted.isEmpty() || !std::ranges::all_of(pasted, [](const QJsonValue &step) {
            return kindOf(step.toObject()).has_value();
        }))
        return m_form->showProblem(Tr::tr("The clipboard holds no step. Copy one first."));
    edit([&pasted](StepList &steps) {
        steps.add(pasted.first().toObject());
        for (qsizetype index = 1; index < pasted.size(); ++index)
            steps.addAfter(pasted[index].toObject());
    });
}

void StepEditor::present(bool isTyping)
{
    m_names.follow(m_document.steps().json);
    m_tree->present(m_document.steps());
    if (!isTyping)
        showForm();
}

// The old form may be in the middle of the click that has led here, so it is deleted later.
void StepEditor::showForm()
{
    const StepList &steps = m_document.steps();
    for (QAction *action : m_stepActions)
        action->setEnabled(steps.isAStepChosen());
    const bool hadKeyboard = m_formArea->isAncestorOf(window()->focusWidget());
    QWidget *old = m_formArea->takeWidget();
    old->disconnect(this);
    old->setParent(this);
    old->deleteLater();
    m_form = new StepForm(steps.isAStepChosen() ? steps.step() : steps.json, m_names, m_document.files());
    steps.isAStepChosen() ? fillStepForm(*m_form) : fillParametersForm(*m_form);
    m_formArea->setWidget(m_form);
    connect(m_form, &StepForm::edited, this, &StepEditor::takeForm);
    showFindings(m_findings);
    orderTabs(*this);
    if (hadKeyboard)
        m_formArea->setFocus();
}

void StepEditor::takeForm(bool needsNewForm)
{
    if (!isEditable())
        return;
    m_document.edit(
        [json = m_form->json()](StepList &steps) {
            if (steps.isAStepChosen())
                steps.replace(json);
            else
                steps.json = json;
        },
        !needsNewForm);
}

void StepEditor::showFindings(const std::vector<Finding> &findings)
{
    m_findings = findings;
    const StepList &steps = m_document.steps();
    const Finding *finding = findingAt(steps.isAStepChosen() ? pathText(steps.chosen) : QString());
    m_form->showProblem(finding ? finding->text : QString());
    m_tree->viewport()->update();
}

// An empty path stands for the sequence's own keys.
const Finding *StepEditor::findingAt(const QString &path) const
{
    const QString prefix = path.isEmpty() ? path : path + '.';
    const auto found = std::ranges::find_if(m_findings, [&prefix](const Finding &finding) {
        const QString key = finding.path.mid(prefix.size());
        return finding.path.startsWith(prefix) && !key.startsWith("steps[") && !key.startsWith("else[") &&
               !key.startsWith("finally[");
    });
    return found == m_findings.end() ? nullptr : &*found;
}

void StepEditor::showRun(const SequenceRun *run)
{
    m_run = run;
    m_buttons->setVisible(isEditable());
    m_formArea->setVisible(isEditable());
    m_tree->setDraggable(isEditable());
    m_tree->setContextMenuPolicy(isEditable() ? Qt::ActionsContextMenu : Qt::NoContextMenu);
    m_tree->viewport()->update();
    QString path = run ? run->status().path : QString();
    if (run && run->isOver()) {
        const auto failed = std::ranges::find(run->marks(), StepMark::State::Failed,
                                              [](const auto &mark) { return mark.second.state; });
        path = failed == run->marks().end() ? QString() : failed->first;
    }
    if (std::exchange(m_followedPath, path) != path && m_tree->lineAt(path))
        m_tree->scrollToItem(m_tree->lineAt(path));
}

StepTree::Note StepEditor::noteAt(const QString &path) const
{
    if (const Finding *finding = findingAt(path))
        return {{}, Severity::Warning, false, finding->text};
    if (!m_run)
        return {};
    if (StepTree::Note note = runningNoteAt(path); !note.text.isEmpty())
        return note;
    const auto mark = m_run->marks().find(path);
    if (mark == m_run->marks().end())
        return {};
    if (mark->second.state == StepMark::State::Failed)
        return {Tr::tr("FAILED"), Severity::Fault, false, m_run->status().problems.value(0)};
    return {mark->second.took < 500ms ? "✓" : "✓ " + tookText(mark->second.took)};
}

StepTree::Note StepEditor::runningNoteAt(const QString &path) const
{
    const SequenceStatus &status = m_run->status();
    if (status.path.isEmpty())
        return {};
    if (const auto loop = std::ranges::find(status.loops, path, &SequenceStatus::Loop::path);
        loop != status.loops.end())
        return {(loop->value ? figureText(*loop->value, 5) + " · " : QString()) +
                Tr::tr("%1 of %2").arg(loop->round).arg(loop->rounds)};
    return status.path == path ? StepTree::Note{"▶ " + tookText(status.stepTime), Severity::Normal, true}
                               : StepTree::Note();
}

} // namespace rigdeck
