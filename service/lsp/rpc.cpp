#include "service/lsp/rpc.hpp"

#include <fmt/format.h>

#include "service/lsp/framing.hpp"

namespace mgu::service::lsp {
namespace {

// Whether the text starts with the escape of a surrogate whose second digit is one of these.
bool starts_with_surrogate(std::string_view text, std::string_view digits) {
  return text.size() >= 6 && (text.starts_with("\\ud") || text.starts_with("\\uD")) &&
         digits.find(text[3]) != std::string_view::npos;
}

// An editor's text can hold half a surrogate pair, which the parser refuses. Dropping that change would put
// every later one in the wrong place, so the half becomes U+FFFD, which is as wide.
std::string without_lone_surrogates(std::string json) {
  constexpr std::size_t escape_size = 6;
  for (std::size_t at = 0; (at = json.find('\\', at)) != std::string::npos; at += 2) {
    const std::string_view rest = std::string_view(json).substr(at);
    if (starts_with_surrogate(rest, "89abAB") &&
        starts_with_surrogate(rest.substr(escape_size), "cdefCDEF")) {
      at += escape_size;
    } else if (starts_with_surrogate(rest, "89abcdefABCDEF")) {
      json.replace(at, escape_size, "\\ufffd");
    }
  }
  return json;
}

}  // namespace

void Channel::receive(const std::string& body, const std::function<Json(const Call&)>& serve) {
  const Json message = Json::parse(without_lone_surrogates(body), nullptr, false);
  if (message.is_discarded()) return refuse(ErrorCode::ParseError, "this message is not JSON in UTF-8");
  const Json& id = member(message, {"id"});
  const Json& method = member(message, {"method"});
  if (method.is_null() && (message.contains("result") || message.contains("error"))) return;
  if (!id.is_null() && !id.is_string() && !id.is_number()) {
    return refuse(ErrorCode::InvalidRequest, "an id is a number or a string");
  }
  if (!method.is_string() || member(message, {"jsonrpc"}) != "2.0") {
    return send_error(id, ErrorCode::InvalidRequest,
                      R"(a message is an object with "jsonrpc": "2.0" and a "method")");
  }

  const Call call{method.get<std::string>(), member(message, {"params"}), message.contains("id")};
  const auto fail = [&](ErrorCode code, const std::string& why) {
    if (call.wants_answer) return send_error(id, code, why);
    notify("window/logMessage", {{"type", 1}, {"message", fmt::format("{}: {}", call.method, why)}});
  };
  try {
    Json result = serve(call);
    if (call.wants_answer) send({{"id", id}, {"result", std::move(result)}});
  } catch (const RpcError& error) {
    fail(error.code, error.what());
  } catch (const Json::exception& error) {
    fail(ErrorCode::InvalidParams, error.what());
  } catch (const std::exception& error) {
    fail(ErrorCode::RequestFailed, error.what());
  }
}

void Channel::notify(std::string_view method, Json params) {
  send({{"method", method}, {"params", std::move(params)}});
}

void Channel::request(std::string_view method, Json params) {
  Json message{{"id", ++requests_sent_}, {"method", method}};
  if (!params.is_null()) message["params"] = std::move(params);
  send(std::move(message));
}

void Channel::send(Json message) {
  message["jsonrpc"] = "2.0";
  write_(framed(message.dump(-1, ' ', false, Json::error_handler_t::replace)));
}

void Channel::send_error(const Json& id, ErrorCode code, const std::string& why) {
  send({{"id", id}, {"error", {{"code", static_cast<int>(code)}, {"message", why}}}});
}

const Json& member(const Json& value, std::initializer_list<const char*> keys) {
  static const Json absent;
  const Json* inner = &value;
  for (const char* key : keys) {
    const auto found = inner->find(key);
    if (found == inner->end()) return absent;
    inner = &*found;
  }
  return *inner;
}

}  // namespace mgu::service::lsp
