#pragma once

#include "devices/session/device_model.h"
#include "widgets/panels/genesys/sequence_table.h"

class QComboBox;
class QCustomPlot;
class QLabel;
class QPushButton;

namespace rigdeck::genesys {

// Edits and previews the points of the supply's built-in sequencer, on the GENESYS+ panel's "Sequence" tab.
// Nothing is sent until "Upload" is pressed.
class SequenceEditor : public QWidget
{
    Q_OBJECT

public:
    explicit SequenceEditor(DeviceModel &device);

private:
    // The items of one of the supply's four tables: voltage or current, in steps (LIST) or ramps (WAVE).
    struct Kind
    {
        BoundItem levels;
        BoundItem times;
        BoundItem mode;
        bool ramps;
    };

    Kind kind() const;
    tl::expected<SequencePoints, QString> checkedPoints() const;
    void present();
    void preview(const SequencePoints &points);
    void say(const QString &text, bool isProblem);
    void requestUpload();
    void upload();
    void readBack();
    void begin(std::deque<std::function<void()>> requests, const QString &whenDone);
    void onVerdict(const WriteResult &result);

    DeviceModel &m_device;
    QComboBox *m_kind;
    SequenceTable *m_table;
    QCustomPlot *m_preview;
    QLabel *m_message;
    QPushButton *m_upload;
    QPushButton *m_readBack;
    std::deque<std::function<void()>> m_requests; // each waits for the verdict on the one before
    QString m_whenDone;
};

} // namespace rigdeck::genesys
