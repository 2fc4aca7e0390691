// Debian's Qt is not built with ThreadSanitizer, which therefore does not see that a queued call comes after
// whatever its caller did. This file is linked only into the ThreadSanitizer build. It replaces a few of Qt's
// functions with wrappers that show the ordering through atomic variables.

#include <QThreadPool>

#include <atomic>
#include <dlfcn.h>

#if QT_VERSION < QT_VERSION_CHECK(6, 5, 0)
namespace {

using Slot = QtPrivate::QSlotObjectBase;

std::atomic<int> callsEnded;

// Wraps a queued call. The calling thread stores it with release order, and the receiving thread loads it
// with acquire order.
struct OrderedCall : Slot
{
    explicit OrderedCall(Slot *call) : Slot(&carryOut) { inner.store(call, std::memory_order_release); }

    // The wrapper is never deleted, because either thread may be the last to hold it, and the sanitizer
    // cannot see Qt's reference count.
    static void carryOut(int operation, Slot *self, QObject *receiver, void **arguments, bool * /*isEqual*/)
    {
        if (operation != Call)
            return;
        Slot *call = static_cast<OrderedCall *>(self)->inner.load(std::memory_order_acquire);
        call->call(receiver, arguments);
        call->destroyIfLastRef();
        callsEnded.fetch_add(1, std::memory_order_release);
    }

    std::atomic<Slot *> inner;
};

} // namespace

bool QMetaObject::invokeMethodImpl(QObject *object, Slot *slot, Qt::ConnectionType type, void *ret)
{
    static const auto qtFunction = reinterpret_cast<
        bool (*)(QObject *, Slot *, Qt::ConnectionType, void *)>(dlsym(
        RTLD_NEXT,
        "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"));
    return qtFunction(object, new OrderedCall(slot), type, ret);
}
void QThreadPool::start(std::function<void()> functionToRun, int priority)
{
    static const auto qtFunction = reinterpret_cast<void (*)(QThreadPool *, std::function<void()>, int)>(
        dlsym(RTLD_NEXT, "_ZN11QThreadPool5startESt8functionIFvvEEi"));
    static std::atomic<int> jobsStarted;
    auto *held = new std::function<void()>(std::move(functionToRun));
    jobsStarted.fetch_add(1, std::memory_order_release);
    const auto run = [held] {
        jobsStarted.fetch_add(0, std::memory_order_acquire);
        (*std::unique_ptr<std::function<void()>>(held))();
    };
    qtFunction(this, run, priority);
}

// For a thread that has already ended, Qt takes no lock that the sanitizer knows.
bool QThread::wait(QDeadlineTimer deadline)
{
    static const auto qtFunction = reinterpret_cast<bool (*)(QThread *, QDeadlineTimer)>(
        dlsym(RTLD_NEXT, "_ZN7QThread4waitE14QDeadlineTimer"));
    const bool hasEnded = qtFunction(this, deadline);
    callsEnded.fetch_add(0, std::memory_order_acquire);
    return hasEnded;
}
#endif

// Clang 14's interceptor for clone() crashes on the way in which QProcess calls it, so this calls the C
// library directly.
extern "C" int cloneUnwatched(int (*run)(void *), void *stack, int flags, void *argument,
                              int *descriptor) __asm__("clone");

int cloneUnwatched(int (*run)(void *), void *stack, int flags, void *argument, int *descriptor)
{
    static const auto libcClone =
        reinterpret_cast<int (*)(int (*)(void *), void *, int, void *, ...)>(dlsym(RTLD_NEXT, "__clone"));
    return libcClone(run, stack, flags, argument, descriptor);
}
