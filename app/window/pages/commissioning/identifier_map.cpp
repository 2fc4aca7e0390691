#include "app/commissioning/identifier_plan.h"
#include "app/window/context/workspace.h"
#include "app/window/pages/commissioning/pages.h"
#include "devices/catalogue.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPainter>
#include <QPushButton>
#include <QTableWidget>

namespace rigdeck {
namespace {

constexpr int idsPerLine = 128;
constexpr int mapLines = 16;

QColor colourOf(const BusNode &node, int index)
{
    return node.kind == BusNode::Kind::Foreign ? theme::displayQuiet : theme::traceColour(index).lighter(125);
}

// Draws which node uses each 11-bit CAN identifier, 128 to a line. IdentifierMap creates it.
class MapPicture : public QWidget
{
public:
    MapPicture()
    {
        setAccessibleName(Tr::tr("Identifier map"));
        setMinimumHeight(mapLines * theme::em(1.15));
    }

    void show(std::vector<BusNode> nodes)
    {
        m_nodes = std::move(nodes);
        update();
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setFont(theme::digitFont(0.8));
        painter.setPen(theme::displayQuiet);
        for (int first = 0; first < mapLines * idsPerLine; first += idsPerLine) {
            const QRectF line = boxOf(first, first + idsPerLine - 1);
            painter.fillRect(line, theme::displayTrack);
            painter.drawText(QRectF(0, line.top(), line.left(), line.height()), Qt::AlignVCenter,
                             hexText(first, 3));
        }
        painter.setFont(theme::font(0.8, QFont::DemiBold));
        // Narrow ranges are painted last, so that one inside a wider range stays visible.
        for (const bool wide : {true, false}) {
            for (int index = 0; index < std::ssize(m_nodes); ++index) {
                for (const Claim &claim : m_nodes[index].claims) {
                    if (claim.space == Claim::Space::StandardId &&
                        (claim.last - claim.first >= idsPerLine / 2) == wide)
                        paintClaim(painter, claim, index);
                }
            }
        }
    }

private:
    QRectF boxOf(int first, int last) const
    {
        const double left = theme::em(3.6);
        const QSizeF cell((width() - left) / idsPerLine, height() / static_cast<double>(mapLines));
        const int line = first / idsPerLine;
        return {left + first % idsPerLine * cell.width(), line * cell.height() + 1,
                (last - first + 1) * cell.width(), cell.height() - 2};
    }

    void paintClaim(QPainter &painter, const Claim &claim, int index) const
    {
        const BusNode &node = m_nodes[index];
        for (int first = claim.first; first <= claim.last; first += idsPerLine - first % idsPerLine) {
            const QRectF box = boxOf(first, std::min(claim.last, first | (idsPerLine - 1)));
            painter.fillRect(box, colourOf(node, index));
            painter.setPen(theme::display);
            painter.drawRect(box);
            if (box.width() > theme::em(2))
                painter.drawText(
                    box.adjusted(3, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                    painter.fontMetrics().elidedText(node.name, Qt::ElideRight, qRound(box.width()) - 4));
        }
    }

    std::vector<BusNode> m_nodes;
};

QString remarkOn(const BusNode &node, const std::vector<BusNode> &all)
{
    QStringList clashes;
    for (const BusNode &other : all) {
        if (&other != &node && node.clashesWith(other))
            clashes << other.name;
    }
    if (!clashes.isEmpty())
        return theme::marked(Severity::Warning, Tr::tr("Clashes with: %1").arg(clashes.join(", ")));
    if (!node.movedFrom.isEmpty())
        return theme::marked(Severity::Warning,
                             Tr::tr("Move it from %1, at the unit and in the rig").arg(node.movedFrom));
    return node.hasRoom ? QString() : theme::marked(Severity::Warning, Tr::tr("It needs another bus"));
}

// The tab of the Tools page that shows which nodes use which identifiers on a CAN link, and proposes a layout
// without clashes.
class IdentifierMap : public QWidget
{
public:
    IdentifierMap(Commissioning &tools, const QStringList &links)
        : m_tools(tools), m_link(comboBox("mapLink", Tr::tr("Link"), links))
    {
        QBoxLayout *controls = row({m_link, Stretch(), new TextLabel(Tr::tr("Make room for"))});
        for (const InstrumentType &type : instrumentCatalogue()) {
            if (type.bus == Bus::Can && type.finder)
                controls->addWidget(m_more.emplace_back(&type, createCounter(type)).second);
        }
        m_propose->setObjectName("propose");
        m_propose->setCheckable(true);
        controls->addWidget(m_propose);
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_table->horizontalHeader()->setStretchLastSection(true);
        setLayout(column({controls, {display(row({m_picture})), 3}, {m_table, 2}}, theme::em(0.5)));
        connect(m_link, &QComboBox::currentIndexChanged, this, &IdentifierMap::survey);
        connect(m_propose, &QPushButton::toggled, this, &IdentifierMap::survey);
        connect(&tools, &Commissioning::viewsChanged, this, [this] {
            if (!m_job.isRunning())
                survey();
        });
    }

protected:
    void showEvent(QShowEvent * /*event*/) override { survey(); }

private:
    QComboBox *createCounter(const InstrumentType &type)
    {
        constexpr int maxWanted = 16;
        QComboBox *box = comboBox(qPrintable("more " + type.model), type.product, {});
        for (int count = 0; count <= maxWanted; ++count)
            box->addItem(QString("%1 × %2").arg(count).arg(type.product));
        connect(box, &QComboBox::currentIndexChanged, this, [this] {
            m_propose->setChecked(true);
            survey();
        });
        return box;
    }

    void survey()
    {
        const RigConfig &rig = m_tools.rig().config();
        const auto link = static_cast<int>(
            std::ranges::find(rig.links, m_link->currentText(), &LinkConfig::name) - rig.links.begin());
        if (!isVisible())
            return;
        if (m_tools.rig().devicesOn(m_link->currentText()).empty() &&
            std::exchange(m_opened, m_link->currentText()) != m_link->currentText())
            m_tools.listen(m_opened);
        std::vector<const InstrumentType *> wanted;
        for (const auto &[type, box] : m_more)
            wanted.insert(wanted.end(), box->currentIndex(), type);
        m_job.start(
            [rig, link, census = m_tools.view(m_link->currentText()).census, wanted,
             proposes = m_propose->isChecked()](Progress &) {
                const std::vector<BusNode> present = nodesOf(rig, link, census);
                return proposes ? proposeLayout(present, wanted) : present;
            },
            [this](const std::vector<BusNode> &nodes) { present(nodes); });
    }

    void present(const std::vector<BusNode> &nodes)
    {
        QList<QStringList> rows;
        for (const BusNode &each : nodes)
            rows << QStringList{each.name, each.type ? each.type->product : QString(), each.address,
                                remarkOn(each, nodes)};
        fillTable(*m_table, rows);
        for (int line = 0; line < std::ssize(nodes); ++line)
            m_table->item(line, 0)->setData(Qt::DecorationRole, colourOf(nodes[line], line));
        m_picture->show(nodes);
    }

    Commissioning &m_tools;
    QComboBox *m_link;
    QString m_opened;
    std::vector<std::pair<const InstrumentType *, QComboBox *>> m_more;
    QPushButton *m_propose = pushButton(Tr::tr("Propose a free layout"), [] {});
    MapPicture *m_picture = new MapPicture;
    QTableWidget *m_table = textTable("occupants", Tr::tr("Identifier map"),
                                      {Tr::tr("Name"), Tr::tr("Model"), Tr::tr("Address"), {}});
    Job m_job;
};

} // namespace

QWidget *createIdentifierMap(Workspace &workspace)
{
    QStringList links;
    for (const LinkConfig &link : workspace.rig()->config().links) {
        if (link.bus() == Bus::Can)
            links << link.name;
    }
    return links.isEmpty() ? createEmptyPage(Tr::tr("The rig has no CAN link. Add one under Set-up."))
                           : new IdentifierMap(*workspace.commissioning(), links);
}

} // namespace rigdeck
