#pragma once

#include <QLabel>

namespace rigdeck {

// A label for one line of plain text, which never interprets markup that a user may have typed. When space is
// short the text ends in "…" and the tool tip shows all of it.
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
// Normalises text for searching: it folds case, and turns full-width letters and digits into ordinary ones.
QString searchForm(const QString &text);

} // namespace rigdeck
