// JSON-RPC: requests, which get an answer or an error, and notifications, which get neither.
#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>

namespace mgu::service::lsp {

using Json = nlohmann::json;

enum class ErrorCode : int {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  ServerNotInitialized = -32002,
  RequestFailed = -32803,
};

struct RpcError : std::runtime_error {
  RpcError(ErrorCode kind, const std::string& message) : std::runtime_error(message), code(kind) {}
  ErrorCode code;
};

struct Call {
  std::string method;
  const Json& params;
  bool wants_answer;
};

class Channel {
 public:
  using Write = std::function<void(std::string_view bytes)>;
  explicit Channel(Write write) : write_(std::move(write)) {}

  // Has `serve` deal with one message, and sends what it gives or throws.
  void receive(const std::string& body, const std::function<Json(const Call&)>& serve);
  // Answers a message that is too broken to have an id.
  void refuse(ErrorCode code, const std::string& why) { send_error(nullptr, code, why); }

  void notify(std::string_view method, Json params);
  // The client's answer is not waited for.
  void request(std::string_view method, Json params);

 private:
  void send(Json message);
  void send_error(const Json& id, ErrorCode code, const std::string& why);

  Write write_;
  std::int64_t requests_sent_ = 0;
};

// What lies under these keys, one inside another, or null.
const Json& member(const Json& value, std::initializer_list<const char*> keys);

}  // namespace mgu::service::lsp
