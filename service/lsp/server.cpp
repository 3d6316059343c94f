// The life of a connection, and keeping the documents and their marks up to date.
#include "service/lsp/server.hpp"

#include <utility>

#include "lang/text/stack.hpp"
#include "service/lsp/framing.hpp"
#include "service/lsp/marks.hpp"
#include "service/lsp/queries.hpp"
#include "service/lsp/uri.hpp"

namespace mgu::service::lsp {

class Server::Connection {
 public:
  enum class Stage : std::uint8_t { Starting, Running, ShutDown };

  explicit Connection(Host host) : host_(std::move(host)) {}

  void receive(std::string_view bytes);

  Stage stage = Stage::Starting;
  bool has_exited = false;

 private:
  Json serve(const Call& call);
  Json answer(const std::string& method, const Json& params);
  void take_note(const std::string& method, const Json& params);

  Json initialize(const Json& params);
  void watch_files();
  void change(const Json& params);
  void close(const Json& params);
  void change_roots(const Json& event);
  Json explain(const Json& params);
  void publish_marks();
  void publish(OpenDocument& document);

  Host host_;
  MessageReader reader_;
  Channel channel_{host_.write};
  Client client_;
  Workspace workspace_{host_.options, host_.dialect};
};

void Server::Connection::receive(std::string_view bytes) {
  reader_.feed(bytes);
  while (!has_exited) {
    const std::optional<Frame> frame = reader_.next();
    if (!frame) break;
    if (frame->fault.empty()) {
      channel_.receive(frame->body, [this](const Call& call) { return serve(call); });
    } else {
      channel_.refuse(ErrorCode::ParseError, frame->fault);
    }
  }
  publish_marks();
}

Json Server::Connection::serve(const Call& call) {
  if (call.method != "textDocument/didChange") publish_marks();
  if (call.method == "exit") {
    has_exited = true;
  } else if (call.wants_answer) {
    return answer(call.method, call.params);
  } else if (stage == Stage::Running) {
    take_note(call.method, call.params);
  }
  return nullptr;
}

Json Server::Connection::answer(const std::string& method, const Json& params) {
  if (stage == Stage::Starting) {
    if (method == "initialize") return initialize(params);
    throw RpcError(ErrorCode::ServerNotInitialized, "the first request must be `initialize`");
  }
  if (stage == Stage::ShutDown) throw RpcError(ErrorCode::InvalidRequest, "the server was shut down");
  if (method == "initialize") throw RpcError(ErrorCode::InvalidRequest, "`initialize` may come only once");
  if (method == "workspace/executeCommand") return explain(params);
  if (method != "shutdown") return answer_query(workspace_, client_, method, params);
  stage = Stage::ShutDown;
  return nullptr;
}

// An unknown notification is dropped, as the protocol asks.
void Server::Connection::take_note(const std::string& method, const Json& params) {
  if (method == "initialized") return watch_files();
  if (method == "textDocument/didChange") return change(params);
  if (method == "textDocument/didClose") return close(params);
  if (method == "workspace/didChangeWorkspaceFolders") return change_roots(params.at("event"));
  if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
    return workspace_.note_disk_change();
  }
  if (method == "textDocument/didOpen") {
    const Json& item = params.at("textDocument");
    workspace_.open(uri_in(params), item.value("languageId", ""), item.at("text").get<std::string>())
        .version = version_in(params);
  }
}

Json Server::Connection::initialize(const Json& params) {
  if (!params.is_object()) throw RpcError(ErrorCode::InvalidParams, "`initialize` takes an object");
  client_ = client_in(params);
  workspace_.encoding = client_.encoding;
  const Json& folders = member(params, {"workspaceFolders"});
  for (const Json& folder : folders) workspace_.add_root(folder.at("uri").get<std::string>());
  if (const Json& root = member(params, {"rootUri"}); folders.empty() && root.is_string()) {
    workspace_.add_root(root.get<std::string>());
  }
  stage = Stage::Running;
  return {{"capabilities", capabilities_for(client_)},
          {"serverInfo", {{"name", "mgu"}, {"version", host_.version}}}};
}

void Server::Connection::watch_files() {
  if (!client_.watches_files) return;
  const Json watcher{{"globPattern", "**/{dune,dune-project,*.ml,*.mli,*.mll,*.mly}"}};
  const Json registration{{"id", "files"},
                          {"method", "workspace/didChangeWatchedFiles"},
                          {"registerOptions", {{"watchers", Json::array({watcher})}}}};
  channel_.request("client/registerCapability", {{"registrations", Json::array({registration})}});
}

void Server::Connection::change(const Json& params) {
  OpenDocument* document = workspace_.find(uri_in(params));
  if (document == nullptr) throw RpcError(ErrorCode::InvalidParams, "that document is not open");
  // All are read before any is made, so that a malformed one leaves the text as it was.
  std::vector<std::pair<std::optional<Range>, std::string>> changes;
  for (const Json& change : params.at("contentChanges")) {
    const Json& range = member(change, {"range"});
    changes.emplace_back(range.is_null() ? std::nullopt : std::optional(range_in(range)),
                         change.at("text").get<std::string>());
  }
  for (const auto& [range, text] : changes) document->text.replace(range, text);
  document->version = version_in(params);
  workspace_.note_edit(*document);
}

void Server::Connection::close(const Json& params) {
  const std::string uri = uri_in(params);
  workspace_.close(uri);
  channel_.notify("textDocument/publishDiagnostics", {{"uri", uri}, {"diagnostics", Json::array()}});
}

void Server::Connection::change_roots(const Json& event) {
  for (const Json& folder : event.at("removed")) workspace_.remove_root(folder.at("uri").get<std::string>());
  for (const Json& folder : event.at("added")) workspace_.add_root(folder.at("uri").get<std::string>());
}

// The steps are the result. They are also shown, in the best way that the editor has, unless it does that
// itself.
Json Server::Connection::explain(const Json& params) {
  std::string steps = explanation_for(workspace_, params);
  if (client_.shows_explanations) return steps;
  if (client_.shows_documents && host_.save_page) {
    channel_.request("window/showDocument",
                     {{"uri", uri_of_path(host_.save_page(steps))}, {"takeFocus", true}});
  } else {
    channel_.notify("window/showMessage", {{"type", 3}, {"message", steps}});
  }
  return steps;
}

// The documents that were edited come first, since the user is looking at them.
void Server::Connection::publish_marks() {
  for (const Marks turn : {Marks::Outdated, Marks::Doubtful}) {
    for (auto& [key, document] : workspace_.documents()) {
      if (document.marks == turn) publish(document);
    }
  }
}

void Server::Connection::publish(OpenDocument& document) {
  const bool was_edited = std::exchange(document.marks, Marks::Current) == Marks::Outdated;
  document.diagnostics = workspace_.check(document);
  Json params{{"uri", document.uri}, {"diagnostics", marks_of(workspace_, document)}};
  std::string published = params.dump(-1, ' ', false, Json::error_handler_t::replace);
  if (!was_edited && published == document.published) return;
  document.published = std::move(published);
  if (document.version) params["version"] = *document.version;
  channel_.notify("textDocument/publishDiagnostics", std::move(params));
}

Server::Server(Host host) : connection_(std::make_unique<Connection>(std::move(host))) {}
Server::~Server() = default;

void Server::receive(std::string_view bytes) {
  lang::on_large_stack([&] { connection_->receive(bytes); });
}

bool Server::has_exited() const { return connection_->has_exited; }
bool Server::was_shut_down() const { return connection_->stage == Connection::Stage::ShutDown; }

}  // namespace mgu::service::lsp
