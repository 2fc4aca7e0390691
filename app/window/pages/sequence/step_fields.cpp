#include "app/rig/rig.h"
#include "app/sequences/step.h"
#include "app/window/pages/sequence/new_steps.h"
#include "app/window/pages/sequence/step_form.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/text_label.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QMenu>

// This file has the fields of each kind of step, except "measure".
namespace rigdeck {
namespace {

NamePicker *itemPicker(StepForm &form, const QString &chosen, const std::function<bool(const Item &)> &fits)
{
    auto *picker =
        new NamePicker("item", Tr::tr("Item"), [&names = form.names(), fits] { return names.items(fits); });
    picker->setCaption(form.names().labelOf(chosen));
    return picker;
}

QLabel *detailLabel(const StepForm &form, const QString &name)
{
    auto *label = new TextLabel(form.names().detailOf(name), "quiet");
    label->setObjectName("itemDetail");
    label->setStretchy();
    return label;
}

void addExpectedDrops(StepForm &form)
{
    QPushButton *button = menuButton("expect_drop", {});
    const auto present = [&form, button] {
        const QStringList chosen = form.json()["expect_drop"].toVariant().toStringList();
        button->setText(plainCaption(chosen.isEmpty() ? Tr::tr("Nothing") : chosen.join(", ").left(40)) +
                        " ▾");
    };
    for (const DeviceConfig &device : form.names().rig().config().devices) {
        if (!device.takesPartInStop())
            continue;
        QAction *action = button->menu()->addAction(
            plainCaption(device.label), &form, [&form, present, name = device.name](bool isOn) {
                QStringList chosen = form.json()["expect_drop"].toVariant().toStringList();
                chosen.removeAll(name);
                if (isOn)
                    chosen << name;
                form.set("expect_drop", chosen.isEmpty() ? QJsonValue(QJsonValue::Undefined)
                                                         : QJsonArray::fromStringList(chosen));
                present();
            });
        action->setCheckable(true);
        action->setChecked(form.json()["expect_drop"].toArray().contains(device.name));
    }
    present();
    button->setToolTip(Tr::tr("Instruments whose protection this step is meant to trip."));
    form.addLine(Tr::tr("May drop out"), {button, Stretch()});
}

// A variable is kept when the item changes, but a number that suited one item may be dangerous for another.
QJsonValue valueForNewItem(const StepForm &form, const QString &name, const QJsonValue &before)
{
    return before.toString().startsWith('=') && canBeRamped(*form.names().item(name))
               ? before
               : harmlessValueOf(name, form.names());
}

void fillSet(StepForm &form)
{
    const QString target = form.json()["set"].toObject().keys().value(0);
    const Item *item = form.names().item(target);
    NamePicker *picker = itemPicker(form, target, &Item::isWritable);
    QObject::connect(picker, &NamePicker::picked, &form, [&form, target](const QString &name) {
        form.restructure([&](QJsonObject &step) {
            step["set"] = QJsonObject{{name, valueForNewItem(form, name, step.value("set")[target])}};
            step.remove("confirm");
        });
    });
    form.addLine(Tr::tr("Item"), {{picker, 1}});
    if (!item || !item->isBareAction()) {
        auto *value = new ValueEdit("value", Tr::tr("Value"), form.names(), form.json()["set"][target],
                                    item ? *item : Item());
        QObject::connect(value, &ValueEdit::edited, &form, [&form, value, target] {
            form.set("set", QJsonObject{{target, value->value().isUndefined() ? "" : value->value()}});
        });
        form.addLine(Tr::tr("Value"), {{value, 1}, {detailLabel(form, target), 1}});
    }
    if (item && !item->caution.isEmpty())
        form.addWide(column(
            {paragraph(item->caution, "quiet"), form.flagEdit("confirm", Tr::tr("Agree to its effect"))}, 0));
}

void fillRamp(StepForm &form)
{
    const QString target = form.json()["ramp"].toString();
    const QString unit = form.names().unitOf(target);
    NamePicker *picker = itemPicker(form, target, canBeRamped);
    QObject::connect(picker, &NamePicker::picked, &form, [&form](const QString &name) {
        form.restructure([&](QJsonObject &step) {
            step["ramp"] = name;
            step["to"] = valueForNewItem(form, name, step.value("to"));
            step.remove("from");
        });
    });
    ValueEdit *from = form.numberEdit("from", Tr::tr("Start value"), unit);
    from->lineEdit()->setPlaceholderText(Tr::tr("What it holds"));
    form.addLine(Tr::tr("Item"), {{picker, 1}});
    form.addLine(Tr::tr("Start value"), {{from, 1},
                                         new TextLabel(Tr::tr("End value")),
                                         {form.numberEdit("to", Tr::tr("End value"), unit), 1}});
    form.addLine(Tr::tr("Time [s]"),
                 {{form.numberEdit("seconds", Tr::tr("Time [s]"), "s"), 1}, {detailLabel(form, target), 2}});
}

void addTimeOut(StepForm &form)
{
    ValueEdit *edit = form.numberEdit("timeout_s", Tr::tr("Time-out [s]"), "s");
    edit->lineEdit()->setPlaceholderText(Tr::tr("For ever"));
    form.addLine(Tr::tr("Time-out [s]"), {{edit, 1}, {quietLabel(Tr::tr("After this the run fails.")), 2}});
}

void fillSettle(StepForm &form)
{
    form.addLine(Tr::tr("Channel"), {{form.conditionEdit("settle", ConditionEdit::Shape::ChannelAlone), 1}});
    form.addLine(Tr::tr("Within a band of"), {{form.numberEdit("within", Tr::tr("Within a band of")), 1},
                                              new TextLabel(Tr::tr("Time [s]")),
                                              {form.numberEdit("for_s", Tr::tr("Time [s]"), "s"), 1}});
    addTimeOut(form);
}

void fillRepeat(StepForm &form)
{
    form.addLine(Tr::tr("Times"), {{form.numberEdit("repeat", Tr::tr("Times")), 1},
                                   new TextLabel(Tr::tr("Counter")),
                                   {form.textEdit("as", Tr::tr("Counter")), 1}});
    form.addWide(row({form.option("until", Tr::tr("End sooner, once a condition holds after a round"),
                                  newCondition(form.names()))}));
    if (form.json().contains("until"))
        form.addLine(Tr::tr("Condition"), {{form.conditionEdit("until"), 1}});
    form.addWide(row({quietLabel(Tr::tr("Steps that you add now go inside it."))}));
}

void fillSweep(StepForm &form)
{
    const bool isList = form.json().contains("values");
    QComboBox *shape =
        comboBox("sweepShape", Tr::tr("Points"), {Tr::tr("Evenly spaced"), Tr::tr("From a list")});
    shape->setCurrentIndex(isList ? 1 : 0);
    QObject::connect(shape, &QComboBox::currentIndexChanged, &form, [&form](int index) {
        form.restructure([index](QJsonObject &step) {
            if (index == 1) {
                step["values"] = QJsonArray{step.take("from"), step.take("to")};
                return step.remove("points");
            }
            const QJsonArray values = step.take("values").toArray();
            step["from"] = values.isEmpty() ? 0 : values.first();
            step["to"] = values.isEmpty() ? 0 : values.last();
            step["points"] = std::max<qint64>(values.size(), 2);
        });
    });
    form.addLine(Tr::tr("Variable"), {{form.textEdit("sweep", Tr::tr("Variable")), 1}, shape});
    if (isList) {
        QLineEdit *values = lineEdit("values", Tr::tr("Values"), typedForm(form.json()["values"]));
        QObject::connect(values, &QLineEdit::textEdited, &form,
                         [&form](const QString &text) { form.set("values", listOf(text)); });
        form.addLine(Tr::tr("Values"), {{values, 1}});
    } else {
        form.addLine(Tr::tr("Start value"), {{form.numberEdit("from", Tr::tr("Start value")), 1},
                                             new TextLabel(Tr::tr("End value")),
                                             {form.numberEdit("to", Tr::tr("End value")), 1},
                                             new TextLabel(Tr::tr("Points")),
                                             {form.numberEdit("points", Tr::tr("Points")), 1}});
    }
    form.addWide(row({paragraph(
        Tr::tr("Steps that you add now go inside it. Choose the variable there as a value."), "quiet")}));
}

void fillLet(StepForm &form)
{
    const QString heading = form.json()["let"].toObject().keys().value(0);
    QLineEdit *name = lineEdit("variable", Tr::tr("Variable"), heading);
    auto *value = new ExpressionEdit("value", form.names(), typedForm(form.json()["let"][heading]));
    const auto take = [&form, name, value] {
        form.set("let", QJsonObject{{name->text().trimmed(), value->text()}});
    };
    QObject::connect(name, &QLineEdit::textEdited, &form, take);
    QObject::connect(value, &ExpressionEdit::edited, &form, take);
    form.addLine(Tr::tr("Variable"), {{name, 1}});
    form.addLine(Tr::tr("Value"), {{value, 1}});
}

void fillIf(StepForm &form)
{
    form.addLine(Tr::tr("Condition"), {{form.conditionEdit("if"), 1}});
    QCheckBox *otherwise =
        form.option("else", Tr::tr("Has other steps for when it does not hold"), QJsonArray());
    otherwise->setEnabled(form.json()["else"].toArray().isEmpty());
    form.addWide(column({otherwise, quietLabel(Tr::tr("Steps that you add now go inside it."))}));
}

void fillPrompt(StepForm &form)
{
    form.addLine(Tr::tr("Text"), {{form.textEdit("prompt", Tr::tr("Text")), 1}});
    QCheckBox *asks = form.option("answer", Tr::tr("Needs a typed answer"), form.names().freeName("answer"));
    if (form.json().contains("answer"))
        form.addWide(row({asks, Stretch(), new TextLabel(Tr::tr("Variable")),
                          form.textEdit("answer", Tr::tr("Variable"))}));
    else
        form.addWide(row({asks}));
    addTimeOut(form);
}

void addFile(StepForm &form, StepKind kind)
{
    const auto choose = [&form, kind] {
        chooseFile(*form.window(), form,
                   kind == StepKind::Call ? FileWanted::SequenceToOpen : FileWanted::TableToOpen,
                   Tr::tr("File"), form.files().pathOf("."), [&form, kind](const QString &path) {
                       form.restructure([&](QJsonObject &step) {
                           const QJsonObject fresh = stepForFile(kind, path, form.files());
                           step[keyOf(kind)] = fresh[keyOf(kind)];
                           step["with"] = fresh["with"];
                       });
                   });
    };
    form.addLine(Tr::tr("File"),
                 {{form.textEdit(keyOf(kind), Tr::tr("File")), 1}, pushButton(Tr::tr("Choose…"), choose)});
}

void fillCall(StepForm &form)
{
    addFile(form, StepKind::Call);
    for (const Variable &parameter : parametersOfFile(form.json()["call"].toString(), form.files())) {
        std::vector<Choice> choices;
        for (const QString &choice : parameter.choices)
            choices.push_back({choice, choice});
        const Item item = parameter.type == Variable::Type::Number ? Item::number({}, {}, parameter.unit, 0)
                                                                   : Item::choice({}, {}, choices);
        auto *value = new ValueEdit(parameter.name, parameter.title(), form.names(),
                                    form.json()["with"][parameter.name], item);
        value->lineEdit()->setPlaceholderText(parameter.fallback ? parameter.fallback->text : QString());
        QObject::connect(value, &ValueEdit::edited, &form, [&form, value, parameter] {
            QJsonObject arguments = form.json()["with"].toObject();
            const bool isText = parameter.type == Variable::Type::Text && value->value().isDouble();
            arguments[parameter.name] = isText ? value->currentText() : value->value();
            form.set("with", arguments);
        });
        form.addLine(parameter.title().left(30),
                     {{value, 1}, {quietLabel(parameter.rangeText().left(30)), 1}});
    }
}

void fillFieldsOf(StepKind kind, StepForm &form)
{
    switch (kind) {
    case StepKind::Set:
        return fillSet(form);
    case StepKind::Ramp:
        return fillRamp(form);
    case StepKind::Wait:
        return form.addLine(Tr::tr("Time [s]"),
                            {{form.numberEdit("wait", Tr::tr("Time [s]"), "s"), 1}, Stretch()});
    case StepKind::WaitUntil:
        form.addLine(Tr::tr("Condition"), {{form.conditionEdit("wait_until"), 1}});
        return addTimeOut(form);
    case StepKind::Check:
        form.addLine(Tr::tr("Condition"), {{form.conditionEdit("check"), 1}});
        form.addLine(Tr::tr("Name"), {{form.textEdit("name", Tr::tr("Name")), 1}});
        return form.addWide(row({form.flagEdit("fatal", Tr::tr("End the sequence if it fails"))}));
    case StepKind::Repeat:
        return fillRepeat(form);
    case StepKind::Profile:
        addFile(form, kind);
        return form.addWide(row({form.flagEdit("interpolate", Tr::tr("Slopes between the rows"))}));
    case StepKind::Note:
        return form.addLine(Tr::tr("Note"), {{form.textEdit("note", Tr::tr("Note")), 1}});
    case StepKind::Sweep:
        return fillSweep(form);
    case StepKind::Settle:
        return fillSettle(form);
    case StepKind::Measure:
        return fillMeasureForm(form);
    case StepKind::Let:
        return fillLet(form);
    case StepKind::If:
        return fillIf(form);
    case StepKind::Prompt:
        return fillPrompt(form);
    case StepKind::Call:
        return fillCall(form);
    }
}

} // namespace

void fillStepForm(StepForm &form)
{
    const std::optional<StepKind> kind = kindOf(form.json());
    if (kind)
        fillFieldsOf(*kind, form);
    if (kind == StepKind::Set || kind == StepKind::Ramp || kind == StepKind::Profile ||
        form.json().contains("expect_drop"))
        addExpectedDrops(form);
}

} // namespace rigdeck
