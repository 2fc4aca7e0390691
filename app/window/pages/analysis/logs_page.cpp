#include "app/window/context/page_context.h"

#include "app/config/rig_edits.h"
#include "app/window/context/log_folder.h"
#include "app/window/context/preferences.h"
#include "app/window/pages/analysis/log_list_view.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

#include <set>

namespace rigdeck {
namespace {

void setRecordingOption(Workspace &workspace, const QString &key, const QJsonValue &value)
{
    QJsonObject rig = workspace.rig()->config().json;
    setValue(rig, "recording." + key, value);
    workspace.edit(rig);
}

QLineEdit *createTestEdit(const char *name, const QString &title, QString &text)
{
    QLineEdit *edit = lineEdit(name, title, text);
    QObject::connect(edit, &QLineEdit::textChanged,
                     [&text](const QString &typed) { text = typed.trimmed(); });
    return edit;
}

QComboBox *createPartChooser(Workspace &workspace)
{
    QComboBox *box = comboBox("rowsPerPart", Tr::tr("New part after"), {});
    const int present = workspace.rig()->config().recording.rowsPerPart;
    for (const int rows : std::set{10'000, 100'000, 1'000'000, 10'000'000, present})
        box->addItem(Tr::tr("%1 rows").arg(QLocale(QLocale::English).toString(rows)), rows);
    box->setCurrentIndex(box->findData(present));
    QObject::connect(box, &QComboBox::currentIndexChanged, box, [box, &workspace] {
        setRecordingOption(workspace, "rows_per_part", box->currentData().toInt());
    });
    return box;
}

// These options are stored in the rig file, so the operator lock hides them.
QLayout *createRecordingOptions(Workspace &workspace)
{
    const auto option = [&workspace](QCheckBox *box, const QString &key, bool isOn) {
        box->setChecked(isOn);
        QObject::connect(box, &QCheckBox::toggled, box, [&workspace, key](bool on) {
            setRecordingOption(workspace, key, on ? QJsonValue(true) : QJsonValue(QJsonValue::Undefined));
        });
        return box;
    };
    const RecordingConfig &recording = workspace.rig()->config().recording;
    return row(
        {option(checkBox("recordOnConnect", Tr::tr("Start recording on connecting")), "on_connect",
                recording.onConnect),
         option(checkBox("withTrace", Tr::tr("Also record a CAN trace")), "trace", recording.withTrace),
         Stretch(), new TextLabel(Tr::tr("New part after")), createPartChooser(workspace)});
}

QFrame *createRecordingCard(Workspace &workspace)
{
    QLineEdit *name = createTestEdit("testName", Tr::tr("Test name"), workspace.nextTest().name);
    QLineEdit *notes = createTestEdit("testNotes", Tr::tr("Notes"), workspace.nextTest().notes);
    name->setPlaceholderText(workspace.rig()->config().name);
    QPushButton *record = pushButton({}, [&workspace] { workspace.toggleRecording(); });
    record->setObjectName("recordTest");
    record->setMinimumWidth(theme::em(10));
    auto *space = new TextLabel({}, "quiet");
    space->setObjectName("space");
    space->setStretchy();
    const auto present = [=, &workspace] {
        const Recorder *recorder = workspace.rig()->recorder();
        record->setText(recorder ? Tr::tr("Stop recording") : Tr::tr("Record"));
        record->setEnabled(recorder || !workspace.rig()->devices().empty());
        for (QLineEdit *edit : {name, notes}) {
            edit->setEnabled(!recorder);
            edit->setToolTip(recorder ? Tr::tr("This recording has them already. “Add note” adds to it.")
                                      : QString());
        }
        space->setText(spaceText(recorder));
    };
    QObject::connect(workspace.rig(), &Rig::updated, space, present);
    present();

    QBoxLayout *lines = column({row({new TextLabel(Tr::tr("Recording"), "", 1, QFont::DemiBold), {space, 1}}),
                                row({new TextLabel(Tr::tr("Test name")),
                                     {name, 2},
                                     new TextLabel(Tr::tr("Notes")),
                                     {notes, 3},
                                     record})},
                               theme::em(0.5));
    if (!preferences::isLocked())
        lines->addLayout(createRecordingOptions(workspace));
    return card(lines);
}

} // namespace

QWidget *createLogsPage(const PageContext &context)
{
    WindowActions &actions = context.actions;
    auto *page = new QWidget;
    page->setLayout(column({createRecordingCard(actions.workspace()), {new LogListView(actions), 1}}));
    return scrolling(page);
}

} // namespace rigdeck
