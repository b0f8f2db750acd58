#pragma once

#include <algorithm>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <typeindex>

namespace stillcut {

/// The latest results of slow computations, so that an edit which leaves one alone does not repeat it. A document or a
/// command owns it, and lends it to its jobs through their Monitor. It is safe to share between threads.
class Cache {
public:
    /// Results of one type lie on a shelf of their own, and push only each other out.
    struct Shelf {
        std::size_t capacity = 1;
        int number = 0; ///< It tells two shelves of one type apart.
    };

    /// The result for this key, which `compute` makes unless it is known. No lock is held meanwhile, so two threads may
    /// both make it. They then get the same one.
    template <class Key, class Compute, class Value = std::invoke_result_t<Compute>>
    [[nodiscard]] std::shared_ptr<const Value> get(const Key& key, const Compute& compute, Shelf shelf)
    {
        std::shared_ptr<const Value> value = exchange<Key, Value>(key, nullptr, shelf);
        return value ? value : exchange(key, std::make_shared<const Value>(compute()), shelf);
    }

private:
    /// Returns the known result, or else keeps and returns the offered one.
    template <class Key, class Value>
    std::shared_ptr<const Value> exchange(const Key& key, std::shared_ptr<const Value> offered, Shelf shelf)
    {
        using Entry = std::pair<Key, std::shared_ptr<const Value>>;
        const auto entryOf = [](const std::shared_ptr<void>& kept) { return static_cast<const Entry*>(kept.get()); };
        const std::lock_guard lock(m_guard);
        std::list<std::shared_ptr<void>>& entries = m_shelves[{typeid(Entry), shelf.number}];
        const auto found = std::ranges::find_if(entries, [&](const auto& kept) { return entryOf(kept)->first == key; });
        if (found != entries.end()) {
            entries.splice(entries.begin(), entries, found);
            return entryOf(entries.front())->second;
        }
        if (offered) {
            entries.push_front(std::make_shared<Entry>(key, offered));
            entries.resize(std::min(entries.size(), shelf.capacity));
        }
        return offered;
    }

    std::mutex m_guard;
    std::map<std::pair<std::type_index, int>, std::list<std::shared_ptr<void>>> m_shelves;
};

} // namespace stillcut
