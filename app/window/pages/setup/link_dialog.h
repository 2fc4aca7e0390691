#pragma once

#include "app/window/pages/setup/entry_dialog.h"

class QBoxLayout;
class QComboBox;

namespace rigdeck {

class FieldForm;

// Adds or edits one link. MainWindowActions opens it, and so does InstrumentDialog's "New link…" button.
class LinkDialog : public EntryDialog
{
    Q_OBJECT

public:
    // A new link starts as the type that `instrument` usually has.
    LinkDialog(QWidget &parent, Workspace &workspace, const QString &name, const InstrumentType *instrument);

private:
    QJsonObject entry() const override;
    void present(const RigConfig &rig, std::size_t index, std::vector<Finding> &findings,
                 const QString &path) override;
    void showFields();

    QJsonObject m_original;
    QComboBox *m_type;
    QBoxLayout *m_body = nullptr;
    FieldForm *m_form = nullptr;
};

} // namespace rigdeck
