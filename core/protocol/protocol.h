#pragma once

#include "core/operations/reply.h"
#include "core/operations/request.h"
#include "core/operations/stage.h"

/// Requests and replies as lines of JSON, which docs/command-line.md describes.
namespace polycalc::protocol {

/// The reply to one line, however faulty the line is. Its fields override the defaults.
/// If the request asks for its progress, `send` gets a line for each stage.
std::string answer(std::string_view requestLine, const Settings& defaults,
                   const std::function<void(const std::string&)>& send = {});

/// The reply to a line whose calculation died.
std::string refusal(std::string_view requestLine, const Error& error);

/// With only what it calculates. How the answer is shown is left to the server.
std::string encodeTask(const Request& request);
std::string encodeRequest(const Request& request, std::uint64_t id);

/// Nothing, if the line is a reply.
std::optional<Stage> decodeStage(std::string_view line);

struct IdentifiedReply {
    std::uint64_t id;
    Reply reply;
};

/// For a reply in the packed format. Nothing, if the line is no such reply.
std::optional<IdentifiedReply> decodeReply(std::string_view line);

} // namespace polycalc::protocol
