#pragma once

#include "app/commissioning/diagnosis.h"

#include <QWidget>

class QGridLayout;

namespace rigdeck {

// Lists checks, each with its mark, what was observed, and the advice. The Diagnosis page and the line test
// each create one.
class CheckList : public QWidget
{
public:
    CheckList();

    void present(const std::vector<Check> &checks);

private:
    QGridLayout *m_grid;
    std::size_t m_rows = 0;
};

} // namespace rigdeck
