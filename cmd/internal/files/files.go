// Package files writes a command's outputs, so that a failure leaves the old
// ones as they were.
package files

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// An Output is a file and what to fill it with.
type Output struct {
	Path  string
	Write func(io.Writer) error
}

// Same reports whether two paths name one regular file, present or future.
func Same(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB) && !isStream(a) && !isStream(b)
	}
	absoluteA, errA := filepath.Abs(followLinks(a))
	absoluteB, errB := filepath.Abs(followLinks(b))
	return errA == nil && errB == nil && absoluteA == absoluteB
}

// isStream recognises the names of open descriptors. These look like regular
// files when the shell has redirected them to one.
func isStream(path string) bool {
	return path == "/dev/stdout" || path == "/dev/stderr" || strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/")
}

// followLinks returns the file that path names in the end, which need not exist.
func followLinks(path string) string {
	for range 40 {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			directory, _ := filepath.EvalSymlinks(filepath.Dir(path))
			target = filepath.Join(directory, target)
		}
		path = target
	}
	return path
}

// Write fills a temporary file for each output, side by side, and renames
// them once all are whole. What is not a regular file is written in place.
func Write(outputs ...Output) error {
	temporaries, failures := make([]string, len(outputs)), make([]error, len(outputs))
	defer func() {
		for _, temporary := range temporaries {
			if temporary != "" {
				os.Remove(temporary)
			}
		}
	}()
	var inPlace []Output
	var writers sync.WaitGroup
	for i, o := range outputs {
		if info, err := os.Stat(o.Path); isStream(o.Path) || err == nil && !info.Mode().IsRegular() {
			inPlace = append(inPlace, o)
		} else {
			writers.Go(func() { temporaries[i], failures[i] = o.writeTemporary(info) })
		}
	}
	writers.Wait()
	for i, err := range failures {
		if err != nil {
			return outputs[i].failure(err)
		}
	}
	for _, o := range inPlace {
		if err := o.writeInPlace(); err != nil {
			return o.failure(err)
		}
	}
	for i, temporary := range temporaries {
		if temporary == "" {
			continue
		}
		if err := os.Rename(temporary, followLinks(outputs[i].Path)); err != nil {
			return outputs[i].failure(err)
		}
		temporaries[i] = ""
	}
	return nil
}

// writeTemporary gives the new file the permissions of the old, if there is one.
func (o Output) writeTemporary(old fs.FileInfo) (name string, err error) {
	name = filepath.Join(filepath.Dir(followLinks(o.Path)), fmt.Sprintf(".anoa-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return "", err
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return name, o.fill(file)
}

func (o Output) writeInPlace() error {
	file, err := os.OpenFile(o.Path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	return o.fill(file)
}

func (o Output) fill(file *os.File) error {
	buffer := bufio.NewWriterSize(file, 64<<10)
	err := o.Write(buffer)
	if err == nil {
		err = buffer.Flush()
	}
	if closing := file.Close(); err == nil {
		err = closing
	}
	return err
}

func (o Output) failure(err error) error {
	return fmt.Errorf("cannot write %s: %w", o.Path, Cause(err))
}

// Cause strips an error of the system call and the path that it names.
func Cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}
