// A format has the type (arguments, channel, printed, readers, last reader, result) format6. Its
// conversions make `arguments` a function that ends in `result`, and each %r adds to `readers` likewise.
#include "infer/solve/format_string.hpp"

#include <vector>

#include "lang/text/stack.hpp"

namespace mgu::infer {
namespace {

struct InvalidFormat {
  Fault::Kind kind;
  char letter = '\0';
};

// What the conversions of a format ask for.
struct Demands {
  Type channel;
  Type printed;
  std::vector<Type> arguments{};
  std::vector<Type> readers{};
};

class FormatReader {
 public:
  FormatReader(Types& types, std::string_view format, Level level)
      : types_(types), rest_(format), level_(level) {}

  Type read() {
    Demands demands{fresh(), fresh()};
    read_until('\0', demands);
    return type_of(demands);
  }

 private:
  Type fresh() { return types_.store.variable(level_); }

  Type curried(const std::vector<Type>& arguments, Type result) {
    for (auto argument = arguments.rbegin(); argument != arguments.rend(); ++argument)
      result = types_.arrow(*argument, result);
    return result;
  }

  Type type_of(const Demands& demands) {
    const Type last_reader = fresh();
    const Type result = fresh();
    return types_.store.compound(builtin::format,
                                 {curried(demands.arguments, result), demands.channel, demands.printed,
                                  curried(demands.readers, last_reader), last_reader, result});
  }

  bool skip(std::string_view any_of) {
    if (rest_.empty() || any_of.find(rest_.front()) == std::string_view::npos) return false;
    rest_.remove_prefix(1);
    return true;
  }

  char next() {
    if (rest_.empty()) throw InvalidFormat{Fault::Kind::FormatUnfinished};
    const char first = rest_.front();
    rest_.remove_prefix(1);
    return first;
  }

  // `closer` is the } or ) that ends a nested format, or NUL for the whole one.
  void read_until(char closer, Demands& demands) {
    lang::check_stack({});
    while (!rest_.empty()) {
      if (next() != '%') continue;
      if (closer != '\0' && skip({&closer, 1})) return;
      conversion(demands);
    }
    if (closer != '\0') throw InvalidFormat{Fault::Kind::FormatUnclosed, closer};
  }

  // A width or a precision. `*` takes it from an argument.
  void size(Demands& demands) {
    if (skip("*")) return demands.arguments.push_back(types_.constant(builtin::integer));
    while (skip("0123456789")) continue;
  }

  void conversion(Demands& demands) {
    const bool is_discarded = skip("_");
    const std::size_t before = demands.arguments.size();
    while (skip("-0+ #")) continue;
    size(demands);
    if (skip(".")) {
      skip("+-");
      size(demands);
    }
    letter(next(), demands);
    if (is_discarded) demands.arguments.resize(before);
  }

  void letter(char conversion, Demands& demands) {
    const auto takes = [&](TypeId type) { demands.arguments.push_back(types_.constant(type)); };
    const auto is_in = [&](std::string_view letters) {
      return letters.find(conversion) != std::string_view::npos;
    };
    constexpr std::string_view integers = "diuxXo";
    if (is_in("!%@,")) return;
    if (conversion == 'l' && skip(integers)) return takes(builtin::int32);
    if (conversion == 'L' && skip(integers)) return takes(builtin::int64);
    if (conversion == 'n' && skip(integers)) return takes(builtin::nativeint);
    if (is_in(integers) || is_in("lLnN")) return takes(builtin::integer);
    if (is_in("fFeEgGhH")) return takes(builtin::floating);
    if (is_in("sS")) return takes(builtin::string);
    if (is_in("cC")) return takes(builtin::character);
    if (is_in("bB")) return takes(builtin::boolean);
    if (is_in("{(")) return nested(conversion == '(', demands);
    if (conversion == '[') {
      skip("^");
      next();  // a first ] belongs to the set
      while (next() != ']') continue;
      return takes(builtin::string);
    }
    if (conversion == 't') return demands.arguments.push_back(types_.arrow(demands.channel, demands.printed));
    if (!is_in("ar")) throw InvalidFormat{Fault::Kind::FormatConversion, conversion};
    const Type value = fresh();
    if (conversion == 'a') {
      demands.arguments.push_back(types_.arrow(demands.channel, types_.arrow(value, demands.printed)));
    } else {
      demands.readers.push_back(types_.arrow(demands.channel, value));
    }
    demands.arguments.push_back(value);
  }

  // %{...%} takes a format like the one inside. %(...%) takes one too, and then that format's arguments.
  void nested(bool is_substituted, Demands& demands) {
    Demands inner = is_substituted ? Demands{demands.channel, demands.printed} : Demands{fresh(), fresh()};
    read_until(is_substituted ? ')' : '}', inner);
    demands.arguments.push_back(type_of(inner));
    if (!is_substituted) return;
    demands.arguments.insert(demands.arguments.end(), inner.arguments.begin(), inner.arguments.end());
    demands.readers.insert(demands.readers.end(), inner.readers.begin(), inner.readers.end());
  }

  Types& types_;
  std::string_view rest_;
  Level level_;
};

}  // namespace

FormatType format_type(Types& types, std::string_view format, Level level) {
  try {
    return {FormatReader(types, format, level).read()};
  } catch (const InvalidFormat& invalid) {
    return {no_type, {.kind = invalid.kind, .letter = invalid.letter}};
  }
}

}  // namespace mgu::infer
