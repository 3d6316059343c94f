// A course's files on disk. Whatever goes wrong is thrown as a `lang::Refusal`.
#pragma once

#include <filesystem>

#include "teach/course/matching.hpp"

namespace mgu::service {

bool is_folder(const std::string& path);

// At any depth and in order, without what is hidden or lies in `except`.
std::vector<std::string> files_below(const std::string& folder, const std::string& except = "");

// Plain text or RTF. The refusal has the file as its source.
teach::Sheet read_sheet_file(const std::string& path);

// One sheet, or those of a folder. Handouts may lie beside them.
std::vector<teach::Original> read_originals(const std::string& path);

struct OutputFile {
  std::filesystem::path path;
  std::string bytes;
  bool is_program = false;
};

// Makes its folder too.
void write_file(const OutputFile& file);

// A file that is there may hold somebody's work, so nothing is written if any would change. Says how many
// were new.
std::size_t write_new_files(std::span<const OutputFile> files);

}  // namespace mgu::service
