// Numbers strings in the order in which they are first seen. They lie in one arena, so a million cost no allocations.
#pragma once

#include "core/base/sequence_table.h"

#include <string_view>

namespace nerode {

class TextTable
{
public:
    std::size_t numberOf(std::string_view text) { return indexOf(m_texts.intern(std::as_bytes(std::span(text))).id); }
    std::size_t size() const { return m_texts.size(); }

private:
    enum class Number : std::uint32_t {};

    SequenceTable<Number, std::byte> m_texts;
};

} // namespace nerode
