// A program that is being edited. Each question about it checks it afresh, which is quick, so nothing is kept
// that could go stale or grow.
#pragma once

#include <cstdint>

#include "infer/options.hpp"
#include "lang/text/source.hpp"

namespace mgu::service {

struct Buffer {
  lang::SourcePtr source;
  infer::Options options;

  [[nodiscard]] lang::Span whole() const { return {0, static_cast<std::uint32_t>(source->text().size())}; }
};

enum class NameKind : std::uint8_t { Value, Function, Type, Constructor, Field, Module, ModuleType, Keyword };

}  // namespace mgu::service
