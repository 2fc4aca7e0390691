#include "app/window/pages/sequence/step_tree.h"

#include "app/window/pages/sequence/step_sentence.h"
#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace rigdeck {
namespace {

enum LineRole { PathRole = Qt::UserRole, StepRole };

StepPath pathOfLine(const QTreeWidgetItem &line)
{
    return line.data(0, PathRole).value<StepPath>();
}

// The steps of an "else" stand as far in as those of its "if".
int levelOf(const StepPath &path)
{
    return static_cast<int>(std::max<qsizetype>(0, path.size() - 2 - path.count(elseList)));
}

int indentOf(int level)
{
    return theme::em(0.3) + level * theme::em(1.3);
}

} // namespace

StepTree::StepTree(const NameCatalogue &names, NoteOf noteOf) : m_names(names), m_noteOf(std::move(noteOf))
{
    setObjectName("steps");
    setAccessibleName(Tr::tr("Steps"));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setItemsExpandable(false);
    setRootIsDecorated(false);
    setIndentation(0);
    setMinimumHeight(theme::em(7));
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem *line) {
        if (line)
            emit chosen(m_steps.chosen = pathOfLine(*line));
    });
}

void StepTree::present(const StepList &steps)
{
    const QSignalBlocker quiet(this);
    const int scrolled = verticalScrollBar()->value();
    endDrag();
    m_steps = steps;
    m_lines.clear();
    clear();
    addList(*new QTreeWidgetItem(this), {0}, Tr::tr("Steps"), steps.childrenOf({0}));
    addList(*new QTreeWidgetItem(this), {1}, Tr::tr("Finally, whatever happens"), steps.childrenOf({1}));
    expandAll();
    verticalScrollBar()->setValue(scrolled);
    setCurrentItem(lineAt(pathText(steps.chosen)));
}

void StepTree::addList(QTreeWidgetItem &line, const StepPath &path, const QString &title,
                       const QJsonArray &children)
{
    line.setText(0, title);
    addLines(line, path, children);
}

// A step's own text is what a screen reader says. The sentence is made when the line is painted.
void StepTree::addLines(QTreeWidgetItem &line, const StepPath &path, const QJsonArray &children)
{
    line.setData(0, PathRole, QVariant::fromValue(path));
    line.setSizeHint(0, {0, theme::em(2.1)});
    m_lines[pathText(path)] = &line;
    for (int index = 0; index < children.size(); ++index) {
        const QJsonObject step = children[index].toObject();
        const StepPath own = path + StepPath{index};
        auto *child = new QTreeWidgetItem(&line, {describeStep(step)});
        child->setData(0, StepRole, step);
        addLines(*child, own, step["steps"].toArray());
        if (step.contains("else"))
            addList(*new QTreeWidgetItem(child), own + StepPath{elseList}, Tr::tr("Otherwise"),
                    step["else"].toArray());
    }
}

void StepTree::drawRow(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const QTreeWidgetItem &line = *itemFromIndex(index);
    const StepPath path = pathOfLine(line);
    const Note note = isStepPath(path) ? m_noteOf(pathText(path)) : Note();
    const theme::Frame &colours = theme::frame();
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    for (int level = 0; level < levelOf(path); ++level)
        painter->fillRect(indentOf(level) + theme::em(0.7), option.rect.top(), 2, option.rect.height(),
                          colours.border);
    QRect area = option.rect.adjusted(indentOf(levelOf(path)), 1, -2, -1);
    area.setRight(viewport()->width() - 3);
    const bool isChosen = &line == currentItem() && m_isDraggable;
    painter->setPen(note.isRunning || (isChosen && hasFocus()) ? QPen(colours.accent) : QPen(Qt::NoPen));
    painter->setBrush(note.severity == Severity::Fault ? colours.redWash
                      : isChosen || note.isRunning     ? colours.selection
                                                       : colours.card);
    painter->drawRoundedRect(area, 4, 4);
    area.adjust(theme::em(0.3), 0, -theme::em(0.4), 0);
    painter->setFont(theme::font(0.85, isStepPath(path) ? QFont::Normal : QFont::DemiBold));
    painter->setPen(note.severity == Severity::Warning ? colours.amberText
                    : note.severity == Severity::Fault ? colours.text
                                                       : colours.quietText);
    if (isStepPath(path)) {
        const QString text = theme::marked(note.severity, note.text);
        painter->drawText(area, Qt::AlignVCenter | Qt::AlignRight, text);
        area.setRight(area.right() - painter->fontMetrics().horizontalAdvance(text) - theme::em(0.4));
        drawSentence(*painter, area, line.data(0, StepRole).toJsonObject());
    } else {
        painter->drawText(area, Qt::AlignVCenter, line.text(0));
    }
    painter->restore();
}

void StepTree::drawSentence(QPainter &painter, QRect area, const QJsonObject &step) const
{
    const theme::Frame &colours = theme::frame();
    const auto drawChip = [&painter, &area](int width, const QColor &fill) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(fill);
        painter.drawRoundedRect(
            QRect(area.left(), area.top() + theme::em(0.25), width, area.height() - 2 * theme::em(0.25)), 3,
            3);
    };
    const int badgeWidth = theme::em(5.2);
    const std::optional<StepKind> kind = kindOf(step);
    drawChip(badgeWidth, colours.grid);
    painter.setFont(theme::font(0.78, QFont::Bold));
    painter.setPen(colours.quietText);
    painter.drawText(QRect(area.topLeft(), QSize(badgeWidth, area.height())), Qt::AlignCenter,
                     kind ? badgeOf(*kind) : "?");
    area.setLeft(area.left() + badgeWidth + theme::em(0.5));
    for (const Phrase &phrase : sentenceOf(step, m_names)) {
        const bool isVariable = phrase.style == Phrase::Style::Variable;
        const int padding = isVariable ? theme::em(0.25) : 0;
        painter.setFont(theme::font(1, phrase.style == Phrase::Style::Strong ? QFont::Bold : QFont::Normal));
        const QString text =
            painter.fontMetrics().elidedText(phrase.text, Qt::ElideRight, area.width() - 2 * padding);
        const int width = painter.fontMetrics().horizontalAdvance(text) + 2 * padding;
        if (isVariable && !text.isEmpty())
            drawChip(width, theme::paleTwinOf(colours.selection));
        painter.setPen(isVariable ? colours.accentText : colours.text);
        painter.drawText(area.adjusted(padding, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine, text);
        if (text != phrase.text)
            break;
        area.setLeft(area.left() + width);
    }
}

void StepTree::paintEvent(QPaintEvent *event)
{
    QTreeWidget::paintEvent(event);
    if (m_drop)
        QPainter(viewport())
            .fillRect(m_drop->mark.x(), m_drop->mark.y() - 1, viewport()->width(), 3, theme::frame().accent);
}

bool StepTree::viewportEvent(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QTreeWidget::viewportEvent(event);
    const auto &help = *static_cast<QHelpEvent *>(event);
    if (const QTreeWidgetItem *line = itemAt(help.pos()); line && isStepPath(pathOfLine(*line))) {
        const QString sentence = textOf(sentenceOf(line->data(0, StepRole).toJsonObject(), m_names));
        QToolTip::showText(
            help.globalPos(),
            plainToolTip((sentence + '\n' + m_noteOf(pathText(pathOfLine(*line))).explanation).trimmed()),
            this);
    }
    return true;
}

// The lower half of a line means "after it", or "inside it" if it holds steps. After the last step of a list,
// moving to the left takes the drop out of that list.
std::optional<StepTree::Drop> StepTree::dropAt(QPoint point) const
{
    QTreeWidgetItem *line = itemAt({1, std::clamp(point.y(), 0, viewport()->height() - 1)});
    if (!line) {
        for (line = topLevelItem(1); line->childCount() > 0;)
            line = line->child(line->childCount() - 1);
    }
    const QRect area = visualItemRect(line);
    StepPath path = pathOfLine(*line);
    const bool isBefore = isStepPath(path) && point.y() < area.center().y();
    if (!isBefore) {
        path = m_steps.holdsSteps(path) ? path + StepPath{0}
                                        : path.first(path.size() - 1) + StepPath{path.last() + 1};
        while (levelOf(path) > 0 && point.x() < indentOf(levelOf(path)) &&
               path.last() == m_steps.childrenOf(path.first(path.size() - 1)).size()) {
            path.removeLast();
            if (path.last() == elseList)
                path.removeLast();
            ++path.last();
        }
    }
    if (path.mid(0, m_steps.chosen.size()) == m_steps.chosen)
        return std::nullopt;
    return Drop{path, {indentOf(levelOf(path)), isBefore ? area.top() : area.bottom()}};
}

void StepTree::mousePressEvent(QMouseEvent *event)
{
    QTreeWidget::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && m_isDraggable && itemAt(event->pos()) && m_steps.isAStepChosen())
        m_pressedAt = event->pos();
}

void StepTree::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_pressedAt ||
        (!m_drop && (event->pos() - *m_pressedAt).manhattanLength() < QApplication::startDragDistance()))
        return;
    const int edge = theme::em(0.7);
    if (const int y = event->pos().y(); y < edge || y > viewport()->height() - edge)
        verticalScrollBar()->triggerAction(y < edge ? QAbstractSlider::SliderSingleStepSub
                                                    : QAbstractSlider::SliderSingleStepAdd);
    m_drop = dropAt(event->pos());
    viewport()->update();
}

void StepTree::mouseReleaseEvent(QMouseEvent *event)
{
    const std::optional<Drop> drop = m_drop;
    endDrag();
    QTreeWidget::mouseReleaseEvent(event);
    if (drop && m_isDraggable)
        emit dropped(drop->target);
}

void StepTree::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape)
        endDrag();
    QTreeWidget::keyPressEvent(event);
}

void StepTree::endDrag()
{
    m_pressedAt.reset();
    m_drop.reset();
    viewport()->update();
}

} // namespace rigdeck
