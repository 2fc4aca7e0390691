#include "app/cli/command_spec.h"
#include "app/cli/console.h"
#include "app/cli/owner_session.h"
#include "app/logs/recording/log_name.h"
#include "app/remote/remote.h"
#include "devices/model/tr.h"
#include "devices/text/text_file.h"

#include <QEventLoop>

namespace rigdeck {
namespace {

RemoteOptions remoteOptionsIn(const ParsedArguments &arguments)
{
    RemoteOptions options;
    options.port = arguments.whole("--port", 0, 65535, options.port);
    options.allowsWrites = arguments.has("--allow-writes");
    options.isReadOnly = arguments.has("--read-only");
    if (arguments.has("--listen"))
        options.address = QHostAddress(arguments.text("--listen"));
    // The token comes from a file, because every user of the computer can see a command line.
    if (arguments.has("--token-file"))
        options.token =
            decodedText(orUsageError(SideFiles().read(arguments.text("--token-file")), "--token-file").bytes)
                .trimmed();
    if (arguments.has("--token-file") && options.token.isEmpty())
        throw UsageError{Tr::tr("%1 is empty.").arg(arguments.text("--token-file"))};
    if (const QString problem = options.problem(); !problem.isEmpty())
        throw UsageError{problem};
    return options;
}

int runServe(const RigConfig &config, const ParsedArguments &arguments)
{
    const RemoteOptions options = remoteOptionsIn(arguments);
    OwnerSession session(config, "serve");
    if (!session.claim())
        return Failed;
    Rig &rig = session.rig();
    Remote remote(rig, options, [root = arguments.text("--logs")](const QString &name) {
        return newLogFolderIn(root, name);
    });
    QEventLoop loop;
    int status = Done;
    const auto signalWatch = onTermination([&rig] { rig.release(departureBySignal()); });
    QObject::connect(&rig, &Rig::eventOccurred, &loop, printEvent);
    QObject::connect(
        &remote, &Remote::changed, &loop,
        [&] {
            if (!remote.status().problem.isEmpty()) {
                printMessage(remote.status().problem);
                return loop.exit(Failed);
            }
            printResult(options.address.toString() + ':' + QString::number(remote.status().port));
        },
        Qt::SingleShotConnection);
    QObject::connect(&remote, &Remote::listening, &rig, &Rig::connectAll);
    bool isLeaving = false;
    QObject::connect(&rig, &Rig::released, &loop, [&](bool inOrder) {
        isLeaving = true;
        status = inOrder ? status : Failed;
        rig.recorder() ? rig.stopRecording() : loop.exit(status);
    });
    QObject::connect(&rig, &Rig::recordingFinished, &loop, [&](const Recorder::Result &result) {
        status = result.started && !result.problem.isEmpty() ? Failed : status;
        if (isLeaving)
            loop.exit(status);
    });
    return loop.exec();
}

} // namespace

CommandSpec serveCommand()
{
    return {"serve",
            Tr::tr("Take SCPI-style commands over TCP until Ctrl+C"),
            {{"--port", Tr::tr("5025 if left out; 0 takes a free one"), "N"},
             {"--listen", Tr::tr("An address of this computer; loopback if left out"), "ADDRESS"},
             {"--token-file", Tr::tr("Holds the token that clients must give"), "FILE"},
             {"--allow-writes", Tr::tr("Allow writes beyond loopback")},
             {"--read-only", Tr::tr("Allow no writes")},
             {"--logs", Tr::tr("Where LOG:STARt makes its folders"), "DIR"}},
            runServe};
}

} // namespace rigdeck
