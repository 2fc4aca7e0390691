#include "app/window/pages/events/note_dialog.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QDialog>
#include <QLineEdit>

namespace rigdeck {

void showNoteDialog(QWidget &parent, Rig &rig)
{
    if (auto *open = parent.findChild<QDialog *>("noteDialog"); open && open->isVisible()) {
        open->activateWindow();
        return;
    }
    auto *dialog = new QDialog(&parent);
    dialog->setObjectName("noteDialog");
    dialog->setWindowTitle(Tr::tr("Add note"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto *text = new QLineEdit;
    text->setObjectName("note");
    text->setAccessibleName(Tr::tr("Note"));
    text->setMinimumWidth(theme::em(36));
    QPushButton *add = pushButton(Tr::tr("Add"), [dialog, text, &rig] {
        rig.addEvent(EventKind::Note, text->text().trimmed());
        dialog->accept();
    });
    add->setDefault(true);
    add->setEnabled(false);
    QObject::connect(text, &QLineEdit::textChanged, add,
                     [add](const QString &now) { add->setEnabled(!now.trimmed().isEmpty()); });
    QObject::connect(&rig, &QObject::destroyed, dialog, &QDialog::reject);

    const QString where =
        rig.recorder() ? Tr::tr("It goes into the events and the log.")
                       : Tr::tr("Nothing is being recorded, so it is kept only until the rig is closed.");
    dialog->setLayout(
        column({text, paragraph(where, "quiet"),
                row({Stretch(), add, pushButton(Tr::tr("Cancel"), [dialog] { dialog->reject(); })})}));
    dialog->layout()->setContentsMargins(theme::em(1), theme::em(1), theme::em(1), theme::em(1));
    dialog->show();
    text->setFocus();
}

} // namespace rigdeck
