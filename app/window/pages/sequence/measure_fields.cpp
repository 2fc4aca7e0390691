#include "app/window/pages/sequence/form_grid.h"
#include "app/window/pages/sequence/new_steps.h"
#include "app/window/pages/sequence/simple_forms.h"
#include "app/window/pages/sequence/step_form.h"
#include "devices/model/tr.h"
#include "devices/timeseries/result_table.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QLineEdit>

namespace rigdeck {
namespace {

// One line of the form: a measurement with its limits.
struct MeasuredLine
{
    QString name;
    QString unit;
    QString expression;
    QJsonValue lowest;
    QJsonValue highest;
};

std::vector<MeasuredLine> linesOf(const QJsonObject &step)
{
    std::vector<MeasuredLine> lines;
    for (const QJsonObject &entry : measureEntries(step)) {
        const QString heading = entry.begin().key();
        const Variable variable = variableNamed(heading);
        const QJsonValue limits =
            step["limits"][step["limits"].toObject().contains(heading) ? heading : variable.name];
        lines.push_back({variable.name, variable.unit, typedForm(entry[heading]), limits[0], limits[1]});
    }
    return lines;
}

// Holds the lines while they are edited, since a name that is half typed cannot be found again in the JSON.
// The form owns it.
class MeasureFields : public QObject
{
public:
    explicit MeasureFields(StepForm &form) : QObject(&form), m_form(form), m_lines(linesOf(form.json()))
    {
        addHeading();
        QGridLayout *grid = createTitledGrid(
            {{Tr::tr("Name"), 5}, {Tr::tr("Unit"), 3}, {Tr::tr("Take the"), 0}, {Tr::tr("Of"), 11}});
        for (std::size_t index = 0; index < m_lines.size(); ++index)
            addLine(*grid, index);
        form.addWide(grid);
        auto *more = new NamePicker("addMeasurement", Tr::tr("Add a measurement"),
                                    [&form] { return form.names().channels(); });
        more->setCaption(Tr::tr("Add a measurement"));
        connect(more, &NamePicker::picked, this, [this](const QString &channel) {
            m_lines.push_back(linesOf({{"measure", newMeasurement(channel, m_form.names())}}).front());
            store(true);
        });
        form.addWide(row({{more, 1}, {form.flagEdit("fatal", Tr::tr("End the sequence if it fails")), 1}}));
    }

private:
    void addHeading()
    {
        const bool spansSteps = m_form.json().contains("steps");
        QComboBox *span =
            comboBox("span", Tr::tr("Span"), {Tr::tr("For a time [s]"), Tr::tr("Across steps")});
        span->setCurrentIndex(spansSteps ? 1 : 0);
        span->setEnabled(m_form.json()["steps"].toArray().isEmpty());
        connect(span, &QComboBox::currentIndexChanged, this, [this](int index) {
            m_form.restructure([index](QJsonObject &step) {
                step["steps"] = index == 1 ? QJsonArray() : QJsonValue(QJsonValue::Undefined);
                step["seconds"] = index == 1 ? QJsonValue(QJsonValue::Undefined) : 1;
            });
        });
        QLineEdit *table = m_form.textEdit("table", Tr::tr("Table"));
        table->setPlaceholderText("results");
        m_form.addWide(row(
            {span,
             spansSteps ? Cell(Stretch()) : Cell(m_form.numberEdit("seconds", Tr::tr("Time [s]"), "s"), 1),
             new TextLabel(Tr::tr("Table")),
             {table, 1}},
            theme::em(0.35)));
    }

    void addLine(QGridLayout &grid, std::size_t index)
    {
        const int line = grid.rowCount();
        QPushButton *remove = removeButton([this, index] {
            m_lines.erase(m_lines.begin() + static_cast<std::ptrdiff_t>(index));
            store(true);
        });
        remove->setEnabled(m_lines.size() > 1);
        const std::optional<SpanCall> summary = SpanCall::in(m_lines[index].expression);
        const bool isSimple = summary && m_form.names().isKnown(summary->name);
        int column = 0;
        for (QWidget *cell : std::initializer_list<QWidget *>{
                 textEdit(index, "measuredName", Tr::tr("Name"), &MeasuredLine::name),
                 textEdit(index, "measuredUnit", Tr::tr("Unit"), &MeasuredLine::unit),
                 kindBox(index, isSimple ? summary : std::nullopt),
                 isSimple ? channelPicker(index, *summary) : formulaEdit(index), remove})
            grid.addWidget(cell, line, column++);
        // The limits have a line of their own, because a clipped number reads as another one.
        grid.addLayout(row({new TextLabel(Tr::tr("Lowest"), "quiet"),
                            {limitEdit(index, "lowest", Tr::tr("Lowest"), &MeasuredLine::lowest), 1},
                            new TextLabel(Tr::tr("Highest"), "quiet"),
                            {limitEdit(index, "highest", Tr::tr("Highest"), &MeasuredLine::highest), 1}},
                           theme::em(0.3)),
                       line + 1, 1, 1, 3);
    }

    QWidget *textEdit(std::size_t index, const char *name, const QString &title, QString MeasuredLine::*field)
    {
        QLineEdit *edit = cellEdit(name, title, m_lines[index].*field);
        connect(edit, &QLineEdit::textEdited, this, [=, this](const QString &text) {
            m_lines[index].*field = text.trimmed();
            store(false);
        });
        return edit;
    }

    QWidget *limitEdit(std::size_t index, const char *name, const QString &title,
                       QJsonValue MeasuredLine::*field)
    {
        auto *edit = new ValueEdit(name, title, m_form.names(), m_lines[index].*field);
        connect(edit, &ValueEdit::edited, this, [=, this] {
            m_lines[index].*field = edit->value();
            store(false);
        });
        return edit;
    }

    // The last choice is a formula. It starts as the simple form in parentheses, which keeps it a formula.
    QWidget *kindBox(std::size_t index, const std::optional<SpanCall> &summary)
    {
        QComboBox *box = comboBox("take", Tr::tr("Take the"), SpanCall::titles() << Tr::tr("formula"));
        box->setCurrentIndex(summary ? summary->kind : box->count() - 1);
        connect(box, &QComboBox::activated, this, [=, this](int kind) {
            const NameCatalogue::Entries channels = m_form.names().channels();
            if (kind < SpanCall::titles().size() && !channels.empty())
                return setSummary(index, {kind, summary ? summary->name : channels.front().name});
            if (summary)
                m_lines[index].expression = '(' + m_lines[index].expression + ')';
            store(true);
        });
        return box;
    }

    // A name that the editor has made up follows the channel.
    QWidget *channelPicker(std::size_t index, const SpanCall &summary)
    {
        auto *picker = new NamePicker("of", Tr::tr("Channel"), [this] { return m_form.names().channels(); });
        picker->setCaption(m_form.names().labelOf(summary.name));
        connect(picker, &NamePicker::picked, this, [=, this](const QString &channel) {
            if (channel != summary.name && m_lines[index].name.startsWith(summary.name.section('.', -1)))
                m_lines[index].name =
                    variableNamed(newMeasurement(channel, m_form.names()).keys().front()).name;
            setSummary(index, {summary.kind, channel});
        });
        return picker;
    }

    QWidget *formulaEdit(std::size_t index)
    {
        auto *edit = new ExpressionEdit("formula", m_form.names(), m_lines[index].expression, true);
        edit->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        edit->setMinimumWidth(theme::em(6));
        edit->setToolTip(plainToolTip(edit->text()));
        connect(edit, &ExpressionEdit::edited, this, [=, this] {
            m_lines[index].expression = edit->text();
            store(false);
        });
        return edit;
    }

    void setSummary(std::size_t index, const SpanCall &summary)
    {
        m_lines[index].expression = summary.expression();
        m_lines[index].unit = summary.unitFor(m_form.names().unitOf(summary.name));
        store(true);
    }

    void store(bool needsNewForm)
    {
        QJsonArray entries;
        QJsonObject limits;
        const auto orNull = [](const QJsonValue &value) {
            return value.isUndefined() ? QJsonValue() : value;
        };
        for (const MeasuredLine &line : m_lines) {
            entries << QJsonObject{{ResultColumn{line.name, line.unit}.heading(), line.expression}};
            if (!orNull(line.lowest).isNull() || !orNull(line.highest).isNull())
                limits[line.name] = QJsonArray{orNull(line.lowest), orNull(line.highest)};
        }
        m_form.change(
            [&](QJsonObject &step) {
                step["measure"] = entries;
                step["limits"] = limits.isEmpty() ? QJsonValue(QJsonValue::Undefined) : limits;
            },
            needsNewForm);
    }

    StepForm &m_form;
    std::vector<MeasuredLine> m_lines;
};

} // namespace

void fillMeasureForm(StepForm &form)
{
    new MeasureFields(form);
}

} // namespace rigdeck
