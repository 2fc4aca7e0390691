#pragma once

#include "devices/model/item.h"

#include <QJsonObject>
#include <QScrollArea>

class QGridLayout;
class QLineEdit;

namespace rigdeck {

// Edits the "labels" or the "limits" of an instrument's entry, with a line for each item that can have one.
// InstrumentDialog creates one for each of those two tabs.
class ItemForm : public QScrollArea
{
    Q_OBJECT

public:
    enum class Subject { Labels, Limits };

    ItemForm(Subject subject, QJsonObject values);

    // Does nothing if the items have the same names as before.
    void setItems(const ItemTable &items);
    const QJsonObject &values() const { return m_values; }
    // Returns the error of the first limit that cannot be read, or an empty string.
    QString problem() const { return m_problems.isEmpty() ? QString() : m_problems.first(); }

signals:
    void edited();

protected:
    void showEvent(QShowEvent *event) override;

private:
    void list();
    void addLabel(QGridLayout &grid, const Item &item);
    void addLimit(QGridLayout &grid, const Item &item);
    QString setLimit(const Item &item, const QString &lowest, const QString &highest);

    Subject m_subject;
    QJsonObject m_values;
    QStringList m_names;
    std::optional<ItemTable> m_unlisted;
    QMap<QString, QString> m_problems;
};

} // namespace rigdeck
