#pragma once

#include "app/engine/rig_engine.h"
#include "devices/threading/worker.h"

namespace rigdeck {

// Lets an object on the GUI thread, which owns the handle, control an engine extension. The extension is made
// on the bus thread, is reached only by jobs that are posted there, and is removed when the handle is
// destroyed. The engine's worker must outlive the handle.
template <typename T>
class ExtensionHandle
{
public:
    // `make` takes the engine and returns a unique_ptr.
    template <typename Make>
    ExtensionHandle(Worker<RigEngine> &engine, Make make) : m_engine(engine)
    {
        engine.post([slot = m_slot, make = std::move(make)](RigEngine &onBus) {
            auto extension = make(onBus);
            *slot = extension.get();
            onBus.addExtension(std::move(extension));
        });
    }

    ExtensionHandle(ExtensionHandle &&other) noexcept
        : m_engine(other.m_engine), m_slot(std::move(other.m_slot))
    {
    }
    ExtensionHandle &operator=(ExtensionHandle &&) = delete;

    ~ExtensionHandle()
    {
        if (m_slot)
            m_engine.post([slot = m_slot](RigEngine &onBus) { onBus.removeExtension(**slot); });
    }

    void post(const std::function<void(T &)> &job) const
    {
        m_engine.post([slot = m_slot, job](RigEngine &) { job(static_cast<T &>(**slot)); });
    }

private:
    Worker<RigEngine> &m_engine;
    std::shared_ptr<EngineExtension *> m_slot = std::make_shared<EngineExtension *>();
};

} // namespace rigdeck
