#include "app/window/pages/analysis/overlay_bar.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QLineEdit>

namespace rigdeck {
namespace {

constexpr Range offsetSeconds{-1e9, 1e9};

} // namespace

QWidget *createOverlayBar(LogDocument &log)
{
    auto *name = new TextLabel;
    name->setObjectName("overlayName");
    name->setStretchy();
    QLineEdit *offset = lineEdit("overlayOffset", Tr::tr("Offset"));
    offset->setFixedWidth(theme::em(8));
    offset->setToolTip(Tr::tr("Moves the second log later by this much. At 0 the two begin together."));
    QPushButton *byClock =
        pushButton(Tr::tr("Align by the clock"), [&log] { log.setOffset(*log.clockOffset()); });
    auto *bar = new QWidget;
    bar->setLayout(row({{name, 1},
                        new TextLabel(Tr::tr("Offset") + " [s]"),
                        offset,
                        byClock,
                        pushButton(Tr::tr("Remove the overlay"), [&log] { log.removeOverlay(); })},
                       theme::em(0.4)));
    bar->hide();

    const auto present = [=, &log] {
        bar->setVisible(log.overlay());
        if (!log.overlay())
            return;
        theme::setLook(*name, "");
        name->setText("② " + log.overlay()->source.recorded.name + " · " + log.overlay()->request.path);
        offset->setText(plainText(Item(), toSeconds(log.offset()), 0));
        const bool canAlign = log.clockOffset() && offsetSeconds.contains(toSeconds(*log.clockOffset()));
        byClock->setEnabled(canAlign);
        byClock->setToolTip(canAlign ? QString() : Tr::tr("Both logs need dates for this."));
    };
    QObject::connect(&log, &LogDocument::loaded, bar, present);
    QObject::connect(&log, &LogDocument::changed, bar, present);
    QObject::connect(offset, &QLineEdit::editingFinished, bar, [=, &log] {
        if (!offset->isModified())
            return;
        const auto seconds = parseValue(Item::number({}, {}, "s", 0), offset->text());
        if (seconds && offsetSeconds.contains(*seconds))
            return log.setOffset(fromSeconds(*seconds));
        theme::setLook(*name, "problem");
        name->setText(theme::marked(Severity::Warning,
                                    seconds ? Tr::tr("That offset is too large.") : seconds.error()));
    });
    return bar;
}

} // namespace rigdeck
