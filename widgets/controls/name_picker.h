#pragma once

#include <QPushButton>

#include <functional>

namespace rigdeck {

// A button that shows what has been chosen, and opens a searchable list of all that can be. The list is made
// only when it opens, since a rig may have thousands of items.
class NamePicker : public QPushButton
{
    Q_OBJECT

public:
    struct Entry
    {
        QString name;
        QString label;
        QString detail{}; // such as a unit and a range
    };
    using Entries = std::function<std::vector<Entry>()>;

    NamePicker(const char *objectName, const QString &title, Entries entries);

    // A caption that does not fit ends in "…".
    void setCaption(const QString &caption);

signals:
    void picked(const QString &name);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void open();

    Entries m_entries;
    QString m_caption;
};

} // namespace rigdeck
