// Everything that one check has learnt, across all the files that it reads.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "infer/scope/members.hpp"

namespace mgu::infer {

// A module, or a module type: a signature, and a place among the other modules. One that is wholly unknown
// has no entry, and is `no_module`.
struct Module {
  enum class Form : std::uint8_t { Structure, Functor };
  // What it may have besides its items.
  enum class Rest : std::uint8_t {
    None,
    Derived,   // names from a [@@deriving] that mgu does not know
    Unnamed,   // names from an item that could not be read
    Anything,  // all that an unknown module has, which may hide other names when this one is opened
  };

  Name name = lang::no_name;  // none for a file being checked, or for `struct ... end` that is not named
  ModuleId parent = no_module;
  Form form = Form::Structure;
  Rest rest = Rest::None;
  bool is_parameter = false;  // of the functor that is its parent
  bool is_aliased = false;    // a file that programs reach through an alias, as they do Stdlib's

  std::vector<Item> items{};  // a known item of sort Constructor is an exception

  // Of a functor. `functor () -> ...` has no parameter.
  ModuleId parameter = no_module;
  ModuleId result = no_module;

  // Of the module that the path F(A) stands for. It has neither a name nor a parent.
  ModuleId applied_functor = no_module;
  ModuleId argument = no_module;

  ModuleId named_type = no_module;  // the S of `module M : S`, kept for printing
  ModuleId alias_of = no_module;    // the N of `module M = N`
  std::size_t terms_before = 0;  // once it is complete: as for a type, and it holds for all the types inside

  // Filled on demand; see `World::members`.
  Members members{};
  std::size_t items_indexed = 0;

  [[nodiscard]] bool is_functor() const { return form == Form::Functor; }
  [[nodiscard]] bool is_application() const { return applied_functor != no_module; }
};

// Where an item was declared.
struct Origin {
  lang::SourcePtr source;
  lang::Span binder;  // a value's variable, or else the declaration
  lang::Span item;    // the whole item, such as `let ... and ...`
};

class World {
 public:
  lang::Names names;
  Types types{names};
  ModuleId stdlib = no_module;
  // Always in the OCaml dialect; in the textbook dialect, once the input touches mutable state.
  bool restricts_values = true;
  // Whether the program needs a name that only the old or only the new library has.
  bool used_old = false;
  bool used_new = false;
  bool has_endless_loop = false;  // whose type the versions disagree on
  bool prints_new = false;        // whether signatures show what only the new library has

  void note_use(const Item& item) {
    if (item.release != Release::Both) (item.release == Release::Old ? used_old : used_new) = true;
  }

  OriginId add_origin(Origin origin) {
    origins_.push_back(std::move(origin));
    return OriginId{static_cast<std::uint32_t>(origins_.size() - 1)};
  }
  // Null for a local name, and for an item of the library. A constructor or a field has that of its type.
  [[nodiscard]] const Origin* origin(const Item& item) const {
    return item.origin == no_origin ? nullptr : &origins_[static_cast<std::size_t>(item.origin)];
  }

  ModuleId add_module(Name name, ModuleId parent);
  [[nodiscard]] std::size_t module_count() const { return modules_.size(); }
  Module& operator[](ModuleId id) { return modules_[static_cast<std::size_t>(id)]; }
  void set_items(ModuleId module, std::vector<Item> items);

  const Members& members(ModuleId module);
  // The module's last item of that name, constructors and fields included.
  const Item* member(ModuleId module, Sort sort, Name name) { return members(module).find(sort, name); }
  // The module's items without those that later ones hide. Some may be unknown.
  std::vector<Item> visible_items(ModuleId module);

  // The module that this one is another name for, or else itself.
  ModuleId canonical(ModuleId module);
  // As in OCaml, nothing is an alias of a functor's parameter, of an application, or of a part of either.
  bool can_be_aliased(ModuleId module);
  // The file or the application that the module lies in.
  ModuleId root(ModuleId module);

  // The module F(A) if it has been made, for canonical F and A. Each is made once, so its types are the same
  // wherever it is written.
  std::optional<ModuleId> application(ModuleId functor, ModuleId argument);
  void remember(ModuleId application);

  // "M.N" or "F(M)", and "M.N." or "F(M).", as they are written inside the module `from`.
  std::string path(ModuleId module, ModuleId from);
  std::string qualifier(ModuleId module, ModuleId from);

  // Whether the type came into being after the variable did. Types from other files never do.
  bool is_younger(const TypeDeclaration& type, Type variable, ModuleId current);

  // What was made after a checkpoint of the type store may be forgotten when it is rewound.
  struct Mark {
    Types::Mark types;
    std::size_t modules;
    std::size_t origins;
  };
  [[nodiscard]] Mark mark() const { return {types.mark(), modules_.size(), origins_.size()}; }
  void forget_since(const Mark& mark);

 private:
  // An application may be made inside a definition, whose terms are then taken back. The witness is a term
  // made with it, which shows whether they still exist.
  struct Application {
    ModuleId module;
    Type witness;
  };

  std::size_t terms_before(ModuleId module, std::size_t inner, ModuleId file);

  std::deque<Module> modules_;
  std::deque<Origin> origins_;
  std::unordered_map<std::uint64_t, Application> applications_;
};

}  // namespace mgu::infer
