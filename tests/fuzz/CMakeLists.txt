set(targets rar14Headers rar4Headers rar5Headers rar15Stream rar20Stream rar29Stream ppmdStream rar5Stream
            filters recovery paths volumeSearch randomReads imageReply)

# Every build compiles these, so that CI checks them and they cannot rot.
add_library(rarebit-fuzz-targets STATIC archive_targets.cpp reply_target.cpp stream_targets.cpp)
target_link_libraries(rarebit-fuzz-targets PUBLIC rarebit-test-support rarebit-confine)
add_executable(rarebit-write-seeds write_seeds.cpp)
target_link_libraries(rarebit-write-seeds PRIVATE rarebit-test-support)

if(NOT RAREBIT_FUZZ)
    add_library(rarebit-fuzz-main OBJECT main.cpp)
    target_compile_definitions(rarebit-fuzz-main PRIVATE RAREBIT_FUZZ_TARGET=filters)
    target_link_libraries(rarebit-fuzz-main PRIVATE rarebit-core)
    return()
endif()
foreach(target IN LISTS targets)
    add_executable(fuzz-${target} main.cpp)
    target_compile_definitions(fuzz-${target} PRIVATE RAREBIT_FUZZ_TARGET=${target})
    target_link_libraries(fuzz-${target} PRIVATE rarebit-fuzz-targets)
    target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
endforeach()
