# mgu_embed(TARGET OUTPUT_NAME files...) lets TARGET write `#include "OUTPUT_NAME"` inside the initialiser
# of an array. It gives one element for each file: {"list.mli", R"mgu(the text)mgu"},
#
# The build runs this same file as a script, whenever one of the files changes.
if(CMAKE_SCRIPT_MODE_FILE)
  set(elements "")
  foreach(file IN LISTS FILES)
    cmake_path(GET file FILENAME name)
    file(READ ${file} text)
    string(APPEND elements "{\"${name}\", R\"mgu(${text})mgu\"},\n")
  endforeach()
  file(WRITE ${OUTPUT} "${elements}")
  return()
endif()

function(mgu_embed target output_name)
  set(files "")
  foreach(file IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH file)
    list(APPEND files ${file})
  endforeach()
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/embedded)
  add_custom_command(
    OUTPUT ${folder}/${output_name}
    COMMAND ${CMAKE_COMMAND} "-DFILES=${files}" -DOUTPUT=${folder}/${output_name} -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${files} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    COMMENT "Embedding ${output_name}"
    VERBATIM)
  target_sources(${target} PRIVATE ${folder}/${output_name})
  target_include_directories(${target} PRIVATE ${folder})
endfunction()
