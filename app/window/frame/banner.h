#pragma once

#include "app/window/context/messages.h"

#include <QFrame>
#include <QPointer>

class QCheckBox;
class QPushButton;

namespace rigdeck {

class BannerText;

// The strip that shows the messages and questions of a Messages model. The MainWindow has one, and so has
// each torn-off panel's SideWindow. It keeps its place and height when empty, so that a message never moves a
// button under the pointer. While a question occupies it, a fault is shown below it, over the page.
class Banner : public QFrame
{
    Q_OBJECT

public:
    explicit Banner(Messages &messages);
    ~Banner() override;

    // Returns the visible text, with a line for each message.
    QString text() const;

protected:
    bool event(QEvent *event) override;

private:
    void offerAnswers();
    void present();
    void presentFirst();
    void presentAside();
    void presentButtons();
    void presentFaultBelow();

    Messages &m_messages;
    BannerText *m_text;
    QPushButton *m_acknowledge;
    BannerText *m_aside;
    QPushButton *m_acknowledgeAside;
    QPushButton *m_more;
    QCheckBox *m_option;
    std::vector<QPushButton *> m_answers;
    QPointer<BannerText> m_faultBelow; // a sibling, since a child could not reach beyond the banner
};

} // namespace rigdeck
