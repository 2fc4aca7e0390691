#include "app/window/shell/start_page.h"

#include "app/window/context/preferences.h"
#include "devices/model/tr.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/text_label.h"

#include <QDir>
#include <QGridLayout>

namespace rigdeck {
namespace {

QFrame *createStartButtons(WindowActions &actions)
{
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(theme::em(1.2));
    const auto add = [grid](const char *icon, const QString &text, const QString &what,
                            const std::function<void()> &action) {
        const int line = grid->rowCount();
        grid->addWidget(pushButton(text, action, iconNamed(icon)), line, 0);
        grid->addWidget(new TextLabel(what, "quiet"), line, 1);
    };
    add("demo", Tr::tr("Try the demo"), Tr::tr("Five simulated instruments. Nothing real is touched."),
        [&] { actions.tryDemo(Demo::Motor); });
    add("demo", Tr::tr("Try the battery demo"), Tr::tr("A simulated cycler, with a cycle of a minute."),
        [&] { actions.tryDemo(Demo::Battery); });
    if (!preferences::isLocked())
        add("add", Tr::tr("New rig"), Tr::tr("Add your own instruments, one at a time."),
            [&] { actions.workspace().openNewRig(); });
    add("open", Tr::tr("Open a rig…"), Tr::tr("Connecting changes no output and no setpoint."),
        [&] { actions.chooseRig(); });
    add("log", Tr::tr("Open a log…"), Tr::tr("An earlier recording, or any program's CSV file."),
        [&] { actions.showLogList(); });
    grid->setColumnStretch(1, 1);
    return card(grid);
}

QFrame *createRecentRigs(Workspace &workspace)
{
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(theme::em(1.2));
    grid->setVerticalSpacing(theme::em(0.25));
    grid->addWidget(new TextLabel(Tr::tr("Recent rigs"), "", 1, QFont::DemiBold), 0, 0, 1, 2);
    for (const QString &path : preferences::recentRigs()) {
        const int line = grid->rowCount();
        const QString name = QFontMetrics(theme::font(1))
                                 .elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, theme::em(18));
        grid->addWidget(pushButton(plainCaption(name), [&workspace, path] { workspace.openFile(path); }),
                        line, 0);
        auto *folder = new TextLabel(QDir::toNativeSeparators(QFileInfo(path).path()), "quiet");
        folder->setStretchy();
        grid->addWidget(folder, line, 1);
    }
    if (grid->rowCount() == 1)
        grid->addWidget(new TextLabel(Tr::tr("The rigs that you open or save will be listed here."), "quiet"),
                        1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    return card(grid);
}

} // namespace

QWidget *createStartPage(WindowActions &actions)
{
    auto *logo = new QLabel;
    logo->setPixmap(iconNamed("rigdeck").pixmap(theme::em(3.6)));
    auto *block = new QWidget;
    block->setFixedWidth(theme::em(44));
    block->setLayout(column({row({logo,
                                  column({new TextLabel("Rigdeck", "", 1.6, QFont::Bold),
                                          new TextLabel(Tr::tr("Run a test rig from one window"), "quiet")},
                                         0),
                                  Stretch()}),
                             createStartButtons(actions), createRecentRigs(actions.workspace())}));
    auto *page = new QWidget;
    page->setLayout(centred({block}));
    return scrolling(page);
}

} // namespace rigdeck
