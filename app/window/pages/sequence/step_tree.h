#pragma once

#include "app/window/context/step_list.h"
#include "app/window/pages/sequence/name_catalogue.h"
#include "devices/model/event.h"

#include <QTreeWidget>

namespace rigdeck {

// Shows a sequence's steps as sentences, and lets them be dragged to another place. It follows the mouse by
// itself, because Qt's drag and drop takes the keyboard, and with it F12. The StepEditor owns it.
class StepTree : public QTreeWidget
{
    Q_OBJECT

public:
    // What stands at the right end of a step's line.
    struct Note
    {
        QString text{};
        Severity severity = Severity::Normal;
        bool isRunning = false;
        QString explanation{};
    };
    using NoteOf = std::function<Note(const QString &path)>;

    StepTree(const NameCatalogue &names, NoteOf noteOf);

    void present(const StepList &steps);
    void setDraggable(bool isDraggable) { m_isDraggable = isDraggable; }
    // Null if there is no such line. The path is as pathText() spells it.
    QTreeWidgetItem *lineAt(const QString &path) const { return m_lines.value(path); }
    Note noteAt(const QString &path) const { return m_noteOf(path); }

signals:
    void chosen(const rigdeck::StepPath &path);
    // The chosen step has been dropped there.
    void dropped(const rigdeck::StepPath &target);

protected:
    void drawRow(QPainter *painter, const QStyleOptionViewItem &option,
                 const QModelIndex &index) const override;
    void paintEvent(QPaintEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    // Where a dragged step would go, and where the line that shows this begins.
    struct Drop
    {
        StepPath target;
        QPoint mark;
    };

    void addLines(QTreeWidgetItem &line, const StepPath &path, const QJsonArray &children);
    void addList(QTreeWidgetItem &line, const StepPath &path, const QString &title,
                 const QJsonArray &children);
    void drawSentence(QPainter &painter, QRect area, const QJsonObject &step) const;
    std::optional<Drop> dropAt(QPoint point) const;
    void endDrag();

    const NameCatalogue &m_names;
    NoteOf m_noteOf;
    StepList m_steps;
    QHash<QString, QTreeWidgetItem *> m_lines;
    bool m_isDraggable = true;
    std::optional<QPoint> m_pressedAt;
    std::optional<Drop> m_drop;
};

} // namespace rigdeck
