#include "app/window/forms/field_form.h"

#include "app/config/rig_edits.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QGridLayout>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QThreadPool>

namespace rigdeck {
namespace {

// Input that is not a number is kept as text, so that the check of the rig reports what is wrong with it.
QJsonValue valueTyped(const OptionField &field, const QString &typed)
{
    const QString text = typed.trimmed();
    if (text.isEmpty())
        return QJsonValue::Undefined;
    if (field.kind != OptionField::Kind::Number)
        return text;
    const QString plain = text.normalized(QString::NormalizationForm_KC);
    const tl::expected<double, QString> number = parseValue(Item::number({}, {}, {}, 3), plain);
    return number && !plain.startsWith("0x", Qt::CaseInsensitive) ? QJsonValue(*number) : QJsonValue(plain);
}

QString textOfValue(const QJsonValue &value)
{
    return value.isDouble() ? QString::number(value.toDouble(), 'g', 12) : value.toVariant().toString();
}

// Replaces the box's list of values, and keeps the text that the user has typed.
void offer(QComboBox &box, const QStringList &values, const OptionField &field)
{
    const QSignalBlocker quiet(box);
    const QString typed = box.currentText();
    box.clear();
    box.addItems(values);
    box.setEditText(typed);
    if (field.fallback.isEmpty())
        box.lineEdit()->setPlaceholderText(values.isEmpty() ? Tr::tr("None found")
                                                            : Tr::tr("Choose or type"));
}

} // namespace

FieldForm::FieldForm(const std::vector<OptionField> &fields, QJsonObject entry, SideFiles files)
    : m_entry(std::move(entry)), m_files(std::move(files))
{
    QGridLayout *grid = createFormGrid();
    for (const OptionField &field : fields) {
        const Line &line = m_lines.emplace_back(Line{field, createEditor(field), paragraph()});
        line.editor->setObjectName(field.key);
        line.editor->setAccessibleName(field.label);
        line.editor->setFixedWidth(formEditorWidth());
        line.message->setObjectName(field.key);
        line.message->setFont(theme::font(0.9));
        const int at = grid->rowCount();
        grid->addWidget(new TextLabel(field.label), at, 0);
        grid->addWidget(line.editor, at, 1);
        if (field.isFile())
            grid->addLayout(
                row({browseButton(*static_cast<QLineEdit *>(line.editor), field), {line.message, 1}}), at, 2);
        else
            grid->addWidget(line.message, at, 2);
    }
    setLayout(grid);
    findValues();
}

QWidget *FieldForm::createEditor(const OptionField &field)
{
    const QJsonValue value = valueAt(m_entry, field.key);
    if (field.kind == OptionField::Kind::Flag) {
        auto *box = new QCheckBox;
        box->setChecked(value.toBool());
        connect(box, &QCheckBox::toggled, this,
                [this, field](bool on) { set(field, on ? QJsonValue(true) : QJsonValue::Undefined); });
        return box;
    }
    if (field.kind == OptionField::Kind::Choice) {
        auto *box = new QComboBox;
        box->setPlaceholderText(Tr::tr("Choose"));
        for (const Choice &choice : field.choices)
            box->addItem(choice.label, choice.name);
        box->setCurrentIndex(box->findData(value.isUndefined() ? field.fallback : textOfValue(value)));
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, field, box] { set(field, box->currentData().toString()); });
        return box;
    }
    const auto onText = [this, field](const QString &text) { set(field, valueTyped(field, text)); };
    auto *edit = new QLineEdit;
    edit->setPlaceholderText(field.fallback);
    if (!field.findValues) {
        edit->setText(textOfValue(value));
        connect(edit, &QLineEdit::textChanged, this, onText);
        return edit;
    }
    auto *box = new QComboBox;
    box->setLineEdit(edit);
    box->setCompleter(nullptr); // it would finish "/dev/ttyUSB1" as "/dev/ttyUSB10"
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setEditText(textOfValue(value));
    connect(box, &QComboBox::editTextChanged, this, onText);
    return box;
}

QWidget *FieldForm::browseButton(QLineEdit &edit, const OptionField &field)
{
    const FileWanted wanted =
        field.kind == OptionField::Kind::DbcFile ? FileWanted::DbcToOpen : FileWanted::TableToOpen;
    return pushButton(Tr::tr("Choose…"), [this, &edit, wanted, title = field.label] {
        chooseFile(*this, edit, wanted, title, m_files.pathOf("."),
                   [this, &edit](const QString &path) { edit.setText(m_files.nameFor(path)); });
    });
}

void FieldForm::set(const OptionField &field, const QJsonValue &value)
{
    setValue(m_entry, field.key, value);
    if (field.key == "plugin")
        findValues();
    emit edited();
}

// The search runs in the thread pool, because an adapter's driver may be slow to answer.
void FieldForm::findValues()
{
    const QString plugin = m_entry.value("plugin").toString("socketcan");
    const int search = ++m_search;
    for (const Line &line : m_lines) {
        if (!line.field.findValues || (search > 1 && line.field.key == "plugin"))
            continue;
        const auto show = [form = QPointer(this), line, search](const QStringList &values) {
            if (form && (form->m_search == search || line.field.key == "plugin"))
                offer(*static_cast<QComboBox *>(line.editor), values, line.field);
        };
        QThreadPool::globalInstance()->start([find = line.field.findValues, plugin, show] {
            QMetaObject::invokeMethod(qApp, [show, values = find(plugin)] { show(values); });
        });
    }
}

void FieldForm::takeFindings(std::vector<Finding> &findings, const QString &path)
{
    for (const Line &line : m_lines) {
        const auto isRigdeckLog = [&](const Finding &finding) {
            return finding.path == path + '.' + line.field.key;
        };
        const auto found = std::ranges::find_if(findings, isRigdeckLog);
        QString text = line.field.hint;
        // A missing key gets its own message, because the finding's text would speak of JSON.
        const bool wrong = found != findings.end() &&
                           !(valueAt(m_entry, line.field.key).isUndefined() && line.field.fallback.isEmpty());
        if (wrong)
            text = theme::marked(Severity::Warning, found->text);
        else if (found != findings.end())
            text = theme::marked(Severity::Warning, Tr::tr("Needed.") + ' ' + text);
        line.message->setText(text);
        line.editor->setAccessibleDescription(text);
        theme::setLook(*line.message, found == findings.end() ? "quiet" : "problem");
        theme::setLook(*line.editor, wrong ? "wrong" : "");
        std::erase_if(findings, isRigdeckLog);
    }
}

QJsonObject proposedEntry(const std::vector<OptionField> &fields)
{
    QJsonObject entry;
    for (const OptionField &field : fields)
        setValue(entry, field.key, valueTyped(field, field.proposal));
    return entry;
}

int formEditorWidth()
{
    return theme::em(18);
}

QGridLayout *createFormGrid()
{
    auto *grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(theme::gap());
    grid->setVerticalSpacing(theme::em(0.35));
    grid->setColumnMinimumWidth(0, theme::em(16));
    grid->setColumnMinimumWidth(1, formEditorWidth());
    grid->setColumnStretch(2, 1);
    return grid;
}

} // namespace rigdeck
