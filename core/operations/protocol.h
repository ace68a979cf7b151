#pragma once

#include "core/operations/reply.h"
#include "core/operations/request.h"

/// Requests and replies as lines of JSON, which docs/command-line.md describes.
namespace polycalc::protocol {

/// The reply to one line, however faulty the line is. Its fields override the defaults.
std::string answer(std::string_view requestLine, const Settings& defaults);

/// The reply to a line whose calculation died.
std::string refusal(std::string_view requestLine, const Error& error);

std::string encodeRequest(const Request& request, std::uint64_t id);

struct IdentifiedReply {
    std::uint64_t id;
    Reply reply;
};

/// For a reply in the packed format. Nothing, if the line is no such reply.
std::optional<IdentifiedReply> decodeReply(std::string_view line);

} // namespace polycalc::protocol
