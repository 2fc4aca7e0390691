#pragma once

#include "devices/model/item.h"

#include <QJsonObject>
#include <QScrollArea>

class QGridLayout;
class QLineEdit;

namespace rigdeck {

// The "labels" or the "limits" of an instrument's entry, with a line for each item that can have one.
class ItemForm : public QScrollArea
{
    Q_OBJECT

public:
    enum class Subject { Labels, Limits };

    ItemForm(Subject subject, QJsonObject values);

    // Does nothing unless they are other items than before.
    void setItems(const ItemTable &items);
    const QJsonObject &values() const { return m_values; }
    // The first limit that cannot be read, or nothing.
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
