// The parts of the language server that no client can reach. tests/editors/ drives the whole of it.
#include <fmt/format.h>

#include <random>

#include "service/lsp/document.hpp"
#include "service/lsp/framing.hpp"
#include "service/lsp/rpc.hpp"
#include "service/lsp/server.hpp"
#include "service/lsp/uri.hpp"
#include "tests/catch.hpp"

namespace mgu::service::lsp {
namespace {

// Each body, or "!" for a fault.
std::vector<std::string> bodies_in(std::string_view stream, std::size_t piece) {
  MessageReader reader;
  std::vector<std::string> bodies;
  for (std::size_t at = 0; at < stream.size(); at += piece) {
    reader.feed(stream.substr(at, piece));
    while (const std::optional<Frame> frame = reader.next())
      bodies.push_back(frame->fault.empty() ? frame->body : "!");
  }
  return bodies;
}

// For each message that comes back: its error's code, its method, or "result".
std::vector<std::string> replies_to(const std::vector<std::string>& bodies) {
  std::string written;
  Server server({.write = [&](std::string_view bytes) { written += bytes; }});
  std::string stream;
  for (const std::string& body : bodies) stream += framed(body);
  server.receive(stream);
  std::vector<std::string> replies;
  for (const std::string& body : bodies_in(written, written.size())) {
    const Json reply = Json::parse(body);
    replies.push_back(reply.contains("error") ? reply["error"]["code"].dump()
                                              : reply.value("method", "result"));
  }
  return replies;
}

std::string request(std::string_view method, std::string_view params = "{}") {
  return fmt::format(R"({{"jsonrpc": "2.0", "id": 1, "method": "{}", "params": {}}})", method, params);
}

std::string note(std::string_view method, std::string_view params = "{}") {
  return fmt::format(R"({{"jsonrpc": "2.0", "method": "{}", "params": {}}})", method, params);
}

using Texts = std::vector<std::string>;

}  // namespace

TEST_CASE("messages are read however the stream is cut, and after a fault too") {
  const std::vector<std::pair<std::string, Texts>> streams{
      {framed("é") + framed("") + framed("a\r\n\r\nb"), {"é", "", "a\r\n\r\nb"}},
      {"Content-Type: text\r\ncontent-length:  2 \r\n\r\nabContent-Length: 1\n\nc", {"ab", "c"}},
      {"Content-Length: two\r\n\r\nab" + framed("c"), {"!", "c"}},
      {"Content-Length: -1\r\n\r\n" + framed("c"), {"!", "c"}},
      {"Content-Length: 99999999999999999999999\r\n\r\n" + framed("c"), {"!", "c"}},
      {"Content-Type: text\r\n\r\nab" + framed("c"), {"!", "c"}},
      {"Content-Length: 1\r\n\r\nabc" + framed("d"), {"a", "d"}},
      {std::string(3 * max_header_size, 'x') + framed("c"), {"!", "c"}},
      {"Content-Length: 999999999\r\n\r\n" + framed("c"), {"!", "c"}},
      {"Content-Length: 5\r\n\r\nabc", {}},
  };
  for (const auto& [stream, bodies] : streams) {
    for (const std::size_t piece : {1, 2, 7, 100'000}) CHECK(bodies_in(stream, piece) == bodies);
  }
}

TEST_CASE("each fault gets the protocol's error, and the server lives on") {
  CHECK(replies_to({request("textDocument/hover"), note("textDocument/didOpen"), request("initialize")}) ==
        Texts{"-32002", "result"});
  CHECK(replies_to({"{", "\"\xFF\"", "[]", "3", R"({"id": 1})",
                    R"({"jsonrpc": "2.0", "id": [], "method": "a"})",
                    std::string(100'000, '[') + std::string(100'000, ']'), R"({"id": 1, "result": null})"}) ==
        Texts{"-32700", "-32700", "-32600", "-32600", "-32600", "-32600", "-32600"});
  CHECK(replies_to({request("initialize"), request("none"), note("$/none"),
                    request("textDocument/hover", "3"), note("textDocument/didOpen"), request("shutdown"),
                    request("shutdown"), note("exit"), request("none")}) ==
        Texts{"result", "-32601", "-32602", "window/logMessage", "result", "-32600"});
}

TEST_CASE("edits that come together are checked once") {
  const std::string edit = note("textDocument/didChange",
                                R"({"textDocument": {"uri": "a:b"}, "contentChanges": [{"text": "1"}]})");
  const std::string open = note("textDocument/didOpen", R"({"textDocument": {"uri": "a:b", "text": ""}})");
  CHECK(replies_to({request("initialize"), open, edit, edit, edit}) ==
        Texts{"result", "textDocument/publishDiagnostics"});
}

TEST_CASE("every spelling of a URI gives one path") {
  for (const char* uri : {"file:///c%3A/a%20b/%C3%A9.ml", "file:///C:/a b/é.ml", "FILE://C:\\a%20b\\é.ml",
                          "file:c:/a%20b/./x/../%c3%a9.ml"}) {
    CHECK(path_of_uri(uri) == "/c:/a b/é.ml");
  }
  CHECK(path_of_uri("file://localhost/a/100%.ml") == "/a/100%.ml");
  CHECK(path_of_uri("file:///a/b/") == "/a/b");
  for (const char* uri : {"untitled:Untitled-1", "file:a.ml", "file:///a%00.ml", ""})
    CHECK(!path_of_uri(uri));
  for (const char* uri : {"file:///a%20b/%23%25.ml", "file://host/share/a.ml", "file:///c:/a.ml"}) {
    CHECK(uri_of_path(path_of_uri(uri).value()) == uri);
  }
}

TEST_CASE("positions count in the agreed unit, and stay inside the text") {
  const std::string_view text = "a\r\né😀x\ry";
  CHECK(LineIndex(text, Encoding::Utf8).position(9) == Position{1, 6});
  CHECK(LineIndex(text, Encoding::Utf16).position(9) == Position{1, 3});
  CHECK(LineIndex(text, Encoding::Utf32).position(9) == Position{1, 2});
  const LineIndex lines(text, Encoding::Utf16);
  CHECK(lines.offset({1, 3}) == 9);
  CHECK(lines.offset({1, 2}) == 5);
  CHECK(lines.offset({0, 99}) == 1);
  CHECK(lines.offset({2, 0}) == 11);
  CHECK(lines.offset({9, 0}) == text.size());
}

TEST_CASE("a place in the checker's text is the same place in the editor's") {
  const std::array<std::string, 8> pieces{"a",           "é", "😀", "\n", "\r", "\r\n", std::string(1, '\0'),
                                          "\xEF\xBB\xBF"};
  std::mt19937 random(15);
  for (int round = 0; round < 2'000; ++round) {
    std::string text;
    for (auto count = random() % 8; count > 0; --count) text += pieces[random() % pieces.size()];
    const auto encoding = static_cast<Encoding>(round % 3);
    const Position end = LineIndex(text, encoding).position(static_cast<std::uint32_t>(text.size()));
    Document document("a.ml", text, encoding);
    document.replace(Range{end, end}, "!");
    const auto mark = static_cast<std::uint32_t>(document.source()->text().find('!'));
    CAPTURE(text);
    REQUIRE(document.lines().position(mark) == end);
    REQUIRE(document.lines().offset(end) == mark);
  }
}

}  // namespace mgu::service::lsp
