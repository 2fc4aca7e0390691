#include "app/window/pages/sequence/form_grid.h"
#include "app/window/pages/sequence/step_form.h"
#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"

#include <QLineEdit>

namespace rigdeck {
namespace {

void changeParameters(StepForm &form, bool needsNewForm, const std::function<void(QJsonArray &)> &change)
{
    form.change(
        [&change](QJsonObject &sequence) {
            QJsonArray parameters = sequence.value("parameters").toArray();
            change(parameters);
            sequence["parameters"] = parameters.isEmpty() ? QJsonValue(QJsonValue::Undefined) : parameters;
        },
        needsNewForm);
}

QJsonValue parameterValueOf(const QString &key, const QString &typed, const QJsonObject &parameter)
{
    if (typed.trimmed().isEmpty())
        return QJsonValue::Undefined;
    if (key == "choices")
        return listOf(typed);
    const bool isNumber = key == "min" || key == "max" ||
                          (key == "default" && parameterIn(parameter).type == Variable::Type::Number);
    return isNumber ? numberOrText(typed) : typed.trimmed();
}

QLineEdit *parameterEdit(StepForm &form, int index, const QString &key, const QString &title)
{
    QLineEdit *edit = cellEdit("parameter_" + key, title, typedForm(form.json()["parameters"][index][key]));
    QObject::connect(edit, &QLineEdit::textEdited, &form, [&form, index, key](const QString &typed) {
        changeParameters(form, false, [&](QJsonArray &parameters) {
            QJsonObject parameter = parameters.at(index).toObject();
            parameter[key] = parameterValueOf(key, typed, parameter);
            parameters[index] = parameter;
        });
    });
    return edit;
}

QComboBox *typeBox(StepForm &form, int index, Variable::Type type)
{
    QComboBox *box =
        comboBox("parameter_type", Tr::tr("Type"), {Tr::tr("number"), Tr::tr("text"), Tr::tr("choice")});
    box->setCurrentIndex(static_cast<int>(type));
    QObject::connect(box, &QComboBox::activated, &form, [&form, index, type](int chosen) {
        if (chosen == static_cast<int>(type))
            return;
        changeParameters(form, true, [=](QJsonArray &parameters) {
            QJsonObject parameter = parameters.at(index).toObject();
            for (const char *key : {"default", "min", "max", "choices"})
                parameter.remove(key);
            parameter["type"] = Variable::typeNames().at(chosen);
            if (static_cast<Variable::Type>(chosen) == Variable::Type::Choice)
                parameter["choices"] = QJsonArray{"A", "B"};
            parameters[index] = parameter;
        });
    });
    return box;
}

void addParameterLine(StepForm &form, QGridLayout &grid, int index)
{
    const int row = grid.rowCount();
    const Variable::Type type = parameterIn(form.json()["parameters"][index].toObject()).type;
    grid.addWidget(parameterEdit(form, index, "name", Tr::tr("Name")), row, 0);
    grid.addWidget(parameterEdit(form, index, "label", Tr::tr("Label")), row, 1);
    grid.addWidget(typeBox(form, index, type), row, 2);
    grid.addWidget(parameterEdit(form, index, "default", Tr::tr("Default")), row, 3);
    if (type == Variable::Type::Choice) {
        grid.addWidget(parameterEdit(form, index, "choices", Tr::tr("Choices")), row, 4, 1, 3);
    } else if (type == Variable::Type::Number) {
        grid.addWidget(parameterEdit(form, index, "unit", Tr::tr("Unit")), row, 4);
        grid.addWidget(parameterEdit(form, index, "min", Tr::tr("Lowest")), row, 5);
        grid.addWidget(parameterEdit(form, index, "max", Tr::tr("Highest")), row, 6);
    }
    grid.addWidget(removeButton([&form, index] {
                       changeParameters(form, true, [index](QJsonArray &all) { all.removeAt(index); });
                   }),
                   row, 7);
}

} // namespace

void fillParametersForm(StepForm &form)
{
    QPushButton *add = pushButton(Tr::tr("Add a parameter"), [&form] {
        changeParameters(form, true, [&form](QJsonArray &all) {
            all << QJsonObject{{"name", form.names().freeName("value")}, {"default", 0}};
        });
    });
    form.addLine(Tr::tr("Name"), {{form.textEdit("name", Tr::tr("Name")), 1}, add});
    const auto count = static_cast<int>(form.json()["parameters"].toArray().size());
    if (count == 0)
        return form.addWide(row({paragraph(
            Tr::tr("A parameter, such as a serial number, is asked for as a run starts. The steps under "
                   "“Finally” run after the others, also after a failure."),
            "quiet")}));
    QGridLayout *grid = createTitledGrid({{Tr::tr("Name"), 5},
                                          {Tr::tr("Label"), 7},
                                          {Tr::tr("Type"), 0},
                                          {Tr::tr("Default"), 3},
                                          {Tr::tr("Unit"), 2},
                                          {Tr::tr("Lowest"), 2},
                                          {Tr::tr("Highest"), 3}});
    for (int index = 0; index < count; ++index)
        addParameterLine(form, *grid, index);
    form.addWide(grid);
}

} // namespace rigdeck
