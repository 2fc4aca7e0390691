#pragma once

#include <QGridLayout>
#include <QPushButton>

#include <functional>

class QLineEdit;

// These functions make the small tables in the forms for measurements and for parameters.
namespace rigdeck {

// Each column has a title and its share of the width.
QGridLayout *createTitledGrid(const std::vector<std::pair<QString, int>> &columns);
// An editor that takes whatever width its column has.
QLineEdit *cellEdit(const QString &name, const QString &title, const QString &text);
QPushButton *removeButton(const std::function<void()> &action);

} // namespace rigdeck
