#include "tests/fuzz/lsp.hpp"

#include <array>
#include <stdexcept>

#include "infer/project/files.hpp"
#include "lang/text/diagnostic.hpp"
#include "service/lsp/framing.hpp"
#include "service/lsp/rpc.hpp"
#include "service/lsp/server.hpp"

namespace mgu::fuzz {
namespace {

using service::lsp::Frame;
using service::lsp::framed;
using service::lsp::Json;

// A random URI must not send the server through the machine's folders.
class NoFiles : public infer::Files {
  [[nodiscard]] lang::SourcePtr read(const std::string& /*path*/) const override {
    throw lang::Refusal(lang::DiagnosticKind::Io, {}, "there are no files");
  }
  [[nodiscard]] std::optional<std::vector<Entry>> list(const std::string& /*folder*/) const override {
    return {};
  }
  [[nodiscard]] bool is_file(const std::string& /*path*/) const override { return false; }
  [[nodiscard]] std::string real_path(const std::string& path) const override { return path; }
};

std::vector<Frame> frames_in(std::string_view stream, std::size_t piece) {
  service::lsp::MessageReader reader;
  std::vector<Frame> frames;
  for (std::size_t at = 0; at < stream.size(); at += piece) {
    reader.feed(stream.substr(at, piece));
    while (std::optional<Frame> frame = reader.next()) frames.push_back(std::move(*frame));
  }
  return frames;
}

std::string message(const std::string& method, const Json& params, bool is_request) {
  Json made{{"jsonrpc", "2.0"}, {"method", method}, {"params", params}};
  if (is_request) made["id"] = method;
  return framed(made.dump(-1, ' ', false, Json::error_handler_t::replace));
}

// Gives the last message that came back. All of them must be framed, and JSON.
Json serve(std::string_view stream) {
  const NoFiles files;
  std::string written;
  service::lsp::Host host{.write = [&](std::string_view bytes) { written += bytes; }};
  host.options.files = &files;
  service::lsp::Server server(std::move(host));
  server.receive(message("initialize", Json::object(), true));
  server.receive(stream);
  Json last;
  for (const Frame& frame : frames_in(written, written.size())) last = Json::parse(frame.body);
  return last;
}

std::string session_on(std::string_view text) {
  constexpr std::array queries{"hover",          "definition", "completion",
                               "documentSymbol", "inlayHint",  "codeAction"};
  const Json cursor{{"line", text.size() / 7 % 5}, {"character", text.size() % 41}};
  const Json params{
      {"textDocument", {{"uri", text.size() % 5 == 0 ? "file:///a.lam" : "file:///a.ml"}, {"text", text}}},
      {"position", cursor},
      {"range", {{"start", {{"line", 0}, {"character", 0}}}, {"end", cursor}}}};
  return message("textDocument/didOpen", params, false) +
         message(std::string("textDocument/") + queries[text.size() % queries.size()], params, true);
}

}  // namespace

void lsp(std::string_view input) {
  if (frames_in(input, input.size()) != frames_in(input, 1 + input.size() % 13)) {
    throw std::logic_error("the frames do not depend on how the stream is cut");
  }
  serve(input);
  // A changed body no longer has the length in its header, so each line is also sent with a right one.
  std::string lines;
  for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
    end = input.find('\n', start);
    lines += framed(input.substr(start, end - start));
  }
  serve(lines);
  if (!serve(session_on(input)).contains("result")) throw std::logic_error("a sound request gets its result");
}

}  // namespace mgu::fuzz
