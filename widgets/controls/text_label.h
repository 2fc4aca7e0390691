#pragma once

#include <QLabel>

namespace rigdeck {

// One line of plain text, whatever a user has put in it. When space is short it ends in "…" and the
// tool tip has the rest.
class TextLabel : public QLabel
{
public:
    explicit TextLabel(const QString &text = {}, const char *look = "", double scale = 1,
                       QFont::Weight weight = QFont::Normal);

    // For text that changes: it takes the room that it is given and never moves its neighbours.
    void setStretchy(int lines = 1);
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    int m_lines = 1;
};

// Plain text that wraps over as many lines as it needs.
QLabel *paragraph(const QString &text = {}, const char *look = "");

// Qt reads markup in tool tips, and "&" in menus and on buttons. These keep text as it is.
QString plainToolTip(const QString &text);
QString plainCaption(const QString &text);
// For searching: case does not count, and full-width letters and digits find their plain twins.
QString searchForm(const QString &text);

} // namespace rigdeck
