jog:
  message: What shall we do with jog itself?
  options:
    build:
      description: Package it, with no checks
      command: mvn --quiet -Dquick -Dmaven.test.skip package
    test:
      description: Run every check and test
      command: mvn verify
      options:
        one:
          description: Run one test class
          variables:
            class:
              prompt: Which class?
              choices-from: find . -name '*Test.java' -o -name '*IT.java' | sed 's,.*/,,; s,.java,,' | sort
          command: mvn --quiet -Dquick -Dsurefire.failIfNoSpecifiedTests=false -Dfailsafe.failIfNoSpecifiedTests=false -Dtest='%regex[.*/{{class}}(?<=Test).class]' -Dit.test='%regex[.*/{{class}}(?<=IT).class]' verify
    format:
      description: Format the Java sources
      command: mvn --quiet spotless:apply
    docs:
      description: Bring the page of these tasks up to date
      command: ./jog --docs --out docs/tasks.md
    install:
      description: Install jog, its completions and its man page
      variables: &prefix
        prefix: {prompt: "Under which folder?", type: path, default: ~/.local}
      command: app/src/release/install add {{prefix}}
    uninstall:
      description: Remove them, and keep your data
      variables: *prefix
      command: app/src/release/install remove {{prefix}}
    release:
      description: Make the archives and their checksums
      needs: build
      command: app/src/release/archives target/release
    benchmark:
      description: Measure jog beside other runners
      needs: build
      command: app/src/benchmark/run
    fuzz:
      description: Fuzz the parsers and the emulator
      variables:
        seconds: {prompt: "For how many seconds?", type: int, default: 60}
      command: core/src/fuzz/run {{seconds}}
    picture:
      description: Capture the menu for the README
      command: app/src/release/picture
    ci:
      description: Install the tests' tools, then run all that CI runs
      command: .ci/run
