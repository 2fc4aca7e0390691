#pragma once

#include "app/window/pages/setup/entry_dialog.h"

class QBoxLayout;
class QComboBox;
class QTabWidget;

namespace rigdeck {

class FieldForm;
class FileTab;
class ItemForm;

// Adds or edits one instrument: its model, link, options, labels and limits. MainWindowActions opens it as a
// child of the main window.
class InstrumentDialog : public EntryDialog
{
    Q_OBJECT

public:
    InstrumentDialog(QWidget &parent, Workspace &workspace, const QString &name,
                     const QJsonObject &proposal = {});

private:
    QJsonObject entry() const override;
    void present(const RigConfig &rig, std::size_t index, std::vector<Finding> &findings,
                 const QString &path) override;
    QString ownProblem() const override;

    SideFiles files() const override { return draft().second; }
    QString saveFiles() override;

    QJsonObject formEntry() const;
    SideFiles filesOnDisk() const;
    std::pair<QJsonObject, SideFiles> draft() const;
    void showFileTab(const std::vector<OptionField> &fields);
    const InstrumentType &type() const;
    QLayout *createModelAndLink();
    void showModel();
    void listLinks(const QString &wanted);
    void addLink();

    QJsonObject m_original;
    QComboBox *m_model;
    QComboBox *m_link;
    QTabWidget *m_tabs;
    QBoxLayout *m_options = nullptr;
    FieldForm *m_form = nullptr;
    FileTab *m_fileTab = nullptr; // only for an instrument that a file describes
    ItemForm *m_labels = nullptr;
    ItemForm *m_limits = nullptr;
};

} // namespace rigdeck
