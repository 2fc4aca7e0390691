#pragma once

#include "app/window/messages.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace rigdeck {

// Where problems and questions appear. It keeps its place and height when empty, so that a message never
// moves a button under the pointer.
class Banner : public QFrame
{
    Q_OBJECT

public:
    explicit Banner(Messages &messages);

    QString text() const;

private:
    void offerAnswers();
    void present();

    Messages &m_messages;
    QLabel *m_text;
    QPushButton *m_more;
    QPushButton *m_dismiss;
    std::vector<QPushButton *> m_answers;
};

} // namespace rigdeck
